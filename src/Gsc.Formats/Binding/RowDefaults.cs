using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Text.Findings;

namespace Gsc.Formats.Binding;

/// <summary>Fills in what a table's rows leave out. A nested message is filled field by field, and a list as a whole.</summary>
/// <param name="path">Where the values were written.</param>
internal sealed class RowDefaults(IMessage values, Place path, SourceMap sources)
{
    private readonly HashSet<FieldDescriptor> _taken = [];

    public FieldDescriptor[] Fields { get; } = [.. FieldValues.SetIn(values)];

    /// <summary>The lists of items that no row has taken so far.</summary>
    public IEnumerable<FieldDescriptor> IdleLists => Fields.Where(list => Dialect.IsTable(list) && !_taken.Contains(list));

    /// <param name="item">The row's own path.</param>
    public void Fill(Row row, Place item)
    {
        foreach (var field in Fields)
        {
            Fill(row, [field], values, row.Message, item);
        }
    }

    private static Place Follow(Place start, FieldDescriptor[] route) =>
        route.Aggregate(start, (place, field) => place / field.JsonName);

    private void Fill(Row row, FieldDescriptor[] route, IMessage from, IMessage to, Place item)
    {
        var field = route[^1];
        var isGiven = field.IsRepeated ? FieldValues.IsSet(to, field) : row.Gives(route);
        if (!isGiven && field.RealContainingOneof?.Accessor.GetCaseFieldDescriptor(to) is null)
        {
            FieldValues.Copy(from, to, field);
            sources.AddCopy(Follow(item, route), Follow(path, route));
            _taken.Add(field);
        }
        else if (isGiven && !field.IsRepeated && !Dialect.IsScalar(field))
        {
            var (innerFrom, innerTo) = ((IMessage)field.Accessor.GetValue(from), (IMessage)field.Accessor.GetValue(to));
            foreach (var inner in FieldValues.SetIn(innerFrom))
            {
                Fill(row, [.. route, inner], innerFrom, innerTo, item);
            }
        }
    }
}
