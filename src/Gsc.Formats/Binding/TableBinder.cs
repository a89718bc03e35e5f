using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Imports;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.Text.Tables;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>Turns the rows of a table, or of a file that is read as one, into messages.</summary>
internal sealed class TableBinder
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
    private static readonly char[] ListSeparators = [';', ',', '|'];

    // What this program writes beside a booking's fields, and which follows from them.
    private static readonly Dictionary<MessageDescriptor, string[]> IdleHeadings =
        new() { [Booking.Descriptor] = ["site", "provider", "lengthSeconds", "currency"] };

    private readonly MessageDescriptor _type;
    private readonly TableLayout _layout;
    private readonly TableReader _table;
    private readonly int[] _itemColumns;
    private readonly int[] _partColumns;
    private readonly int _identityColumn;
    private readonly int _providerColumn;
    private readonly Dictionary<(string Name, string Provider), Row> _rowsWithParts = [];
    private readonly List<Row> _rows = [];

    private TableBinder(MessageDescriptor type, TableLayout layout, TableReader table)
    {
        (_type, _layout, _table) = (type, layout, table);
        var present = Enumerable.Range(0, layout.Columns.Count).Where(table.HasColumn)
            .ToLookup(column => layout.Columns[column].IsOfPart);
        (_itemColumns, _partColumns) = ([.. present[false]], [.. present[true]]);
        _identityColumn = _itemColumns.FirstOrDefault(column => layout.Columns[column].Route[0] == layout.Identity, -1);
        _providerColumn = _itemColumns.FirstOrDefault(column => layout.Columns[column].Route[0] == SiteList.Provider, -1);
    }

    /// <summary>Null, with errors, where the table lacks a column that is needed.</summary>
    public static List<Row>? Read(SourceFile file, MessageDescriptor type, FindingList findings, TableRequest? request = null)
    {
        if (type == Site.Descriptor && SatnetMaintenance.Recognises(file))
        {
            return SatnetMaintenance.Read(file, findings);
        }

        (request, var layout) = (request ?? new TableRequest(), new TableLayout(type));
        var columns = layout.Columns.Select(one => one.Column with
        {
            Required = one.Column.Required && !request.Defaulted.Contains(one.Route[0]),
            Heading = request.Headings.GetValueOrDefault(one.Column.Name),
        });
        var options = new TableOptions
        {
            Ignored = [.. request.Ignored, .. IdleHeadings.GetValueOrDefault(type, [])],
            Horizon = request.Horizon,
            Advice = request.Advice,
        };
        if (Import.Open(file, type, [.. columns], options, findings) is not { } table)
        {
            return null;
        }

        var binder = new TableBinder(type, layout, table);
        while (table.MoveNext())
        {
            binder.ReadRow();
        }

        return binder._rows;
    }

    private void ReadRow()
    {
        var hasPart = _partColumns.Length > 0 && _partColumns.Any(column => !_table[column].IsEmpty);

        // Two providers may each have a site of one name. A row that names none belongs to the last site of its name.
        var key = hasPart ? (Name: TextOf(_identityColumn), Provider: TextOf(_providerColumn)) : default;
        if (!hasPart || !_rowsWithParts.TryGetValue(key, out var row))
        {
            _rows.Add(row = new Row(Dialect.Create(_type), _table.Line));
        }

        foreach (var column in _itemColumns)
        {
            ReadCell(column, row.Message, row);
        }

        if (hasPart)
        {
            var part = Dialect.Create(_layout.Parts!.MessageType);
            foreach (var column in _partColumns)
            {
                ReadCell(column, part, row);
            }

            ((IList)_layout.Parts.Accessor.GetValue(row.Message)).Add(part);
            row.AddPart(_layout.Parts, _table.Line);
            _rowsWithParts[key] = _rowsWithParts[key with { Provider = "" }] = row;
        }
    }

    private string TextOf(int column) => column < 0 ? "" : _table.Text(column);

    private void ReadCell(int column, IMessage message, Row row)
    {
        if (_table[column].IsEmpty)
        {
            return;
        }

        var (_, route, isOfPart) = _layout.Columns[column];
        var (holder, field) = (HolderOf(message, route), route[^1]);
        if (ValueOf(column, field) is not { } value)
        {
            row.IsDamaged = true;
        }
        else if (!isOfPart && row.HasParts && row.Gives(route))
        {
            RequireSame(column, field.Accessor.GetValue(holder), value, row);
        }
        else
        {
            Set(holder, field, value);
            if (!isOfPart)
            {
                row.MarkGiven(route);
            }
        }
    }

    private static IMessage HolderOf(IMessage message, FieldDescriptor[] route)
    {
        foreach (var field in route.AsSpan(..^1))
        {
            var inner = (IMessage?)field.Accessor.GetValue(message) ?? Dialect.Create(field.MessageType);
            field.Accessor.SetValue(message, inner);
            message = inner;
        }

        return message;
    }

    private static void Set(IMessage message, FieldDescriptor field, object value)
    {
        if (field.IsRepeated)
        {
            ((RepeatedField<string>)field.Accessor.GetValue(message)).Add((string[])value);
        }
        else
        {
            field.Accessor.SetValue(message, value);
        }
    }

    private void RequireSame(int column, object earlier, object value, Row row)
    {
        if (!(value is string[] names ? names.SequenceEqual((IEnumerable<string>)earlier) : value.Equals(earlier)))
        {
            var (identity, name) = (_layout.Identity!.JsonName, Quote.Of(TextOf(_identityColumn)));
            _table.Error(column, $"{Quote.Of(_table[column])} differs from line {row.Line}, " +
                $"which has the same {identity}, {name}. " +
                $"If these are {_layout.Parts!.JsonName} of one item, make them agree. If not, give each its own {identity}.");
        }
    }

    // Numbers, times and durations are the table's to read, since it knows its decimal mark, date order and units.
    private object? ValueOf(int column, FieldDescriptor field)
    {
        switch (field.FieldType)
        {
            case FieldType.String:
                return field.IsRepeated ? _table.Text(column).Split(ListSeparators, Tidy) : _table.Text(column);
            case FieldType.Double:
                return _table.Number(column);
            case FieldType.Message when field.MessageType == Timestamp.Descriptor:
                return _table.Time(column) is { } time ? Scalars.TimestampOf(time) : null;
            case FieldType.Message:
                return _table.Duration(column) is { } duration ? Duration.FromTimeSpan(duration) : null;
            default:
                var (value, error) = Scalars.Parse(field, _table.Text(column));
                if (error is not null)
                {
                    _table.Error(column, error);
                }

                return value;
        }
    }
}
