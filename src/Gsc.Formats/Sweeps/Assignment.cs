using System.Collections;
using Google.Protobuf;
using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>A value for a path. It is read once, and then set in any number of scenarios.</summary>
internal sealed class Assignment
{
    private readonly FieldPath _path;

    // A message of the kind that holds the field, with nothing but the value in it.
    private readonly byte[] _holder;

    /// <param name="value">Nothing clears the field, or removes the item.</param>
    /// <param name="place">The value's, for errors.</param>
    public Assignment(FieldPath path, Node value, Place place, MessageBinder binder)
    {
        var holder = Dialect.Create(path.Field.ContainingType);
        if (value is not NullNode)
        {
            var isEntry = path is { Field.IsMap: true, Selector: not null };
            binder.BindField(
                holder, path.Field, isEntry ? new MapNode(value.Place, [new(value.Place, path.Selector!, value)]) : value, place);
        }

        (_path, _holder) = (path, holder.ToByteArray());
    }

    /// <summary>Null where the value was set; else why the scenario has no such place.</summary>
    public string? ApplyTo(Scenario scenario)
    {
        string? miss = null;
        var isSet = false;
        foreach (var holder in _path.HoldersIn(scenario, ref miss))
        {
            isSet |= SetIn(holder, ref miss);
        }

        return isSet ? null : miss;
    }

    private bool SetIn(IMessage holder, ref string? miss)
    {
        var field = _path.Field;
        switch (_path.Selector, field.Accessor.GetValue(holder))
        {
            case ({ } selector, IList items):
                var positions = ListItems.Select(items, field, selector, ref miss);
                positions.OrderDescending().ToList().ForEach(position => Replace(items, position));
                return positions.Count > 0;
            case ({ } key, IDictionary entries):
                entries.Remove(key);
                break;
            default:
                field.Accessor.Clear(holder);
                break;
        }

        holder.MergeFrom(_holder);
        return true;
    }

    private void Replace(IList items, int position)
    {
        items.RemoveAt(position);
        foreach (var item in (IList)_path.Field.Accessor.GetValue(_path.Field.ContainingType.Parser.ParseFrom(_holder)))
        {
            items.Insert(position++, item);
        }
    }
}
