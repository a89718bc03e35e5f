using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Tables;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>A column, and the fields that lead to its value from an item, or from one of the item's parts.</summary>
internal sealed record FieldColumn(Column Column, FieldDescriptor[] Route, bool IsOfPart);

/// <summary>
/// The columns of a table of messages. Each plain field is one, and <c>tariff.hourly</c> reaches into a nested message. An
/// item with a name or an id can span several rows, each adding one part to its first list: a window, or an antenna.
/// </summary>
internal sealed class TableLayout
{
    // What a descriptor cannot say. Any other table needs its start, its end and its name or id.
    private static readonly Dictionary<MessageDescriptor, string[]> RequiredFields = new()
    {
        [Pass.Descriptor] = ["satellite", "site"],
        [Booking.Descriptor] = ["antenna"],
        [Collect.Descriptor] = ["satellite", "time", "gigabytes"],
        [MaskPoint.Descriptor] = ["azimuthDeg", "elevationDeg"],
    };

    // Abbreviations, such as "Max El" and "AOS", need no entry: the table's reader knows those of each word.
    private static readonly Dictionary<string, string[]> OtherHeadings = new()
    {
        ["Site.name"] = ["site", "station", "groundStation"],
        ["Site.provider"] = ["operator"],
        ["Site.altitudeM"] = ["height", "elevationM"],
        ["Site.minElevationDeg"] = ["elevationMask", "mask", "horizonMask", "minHorizon", "elevationLimit", "cutoffElevation"],
        ["Antenna.name"] = ["antenna"],
        ["Antenna.capabilities"] = ["frequencyBands", "frequencyBand", "bands", "band"],
        ["OrbitTest.name"] = ["test"],
        ["TaskRequest.id"] = ["request", "requestId"],
        ["Booking.task"] = ["test", "request"],
        ["Pass.site"] = ["station", "groundStation", "gs", "facility", "observer"],
        ["Pass.start"] = ["passStart", "contactStart"],
        ["Pass.end"] = ["passEnd", "contactEnd"],
        ["Pass.peak"] = ["peakElevationTime", "timeOfPeakElevation", "timeOfPeak"],
        ["RequestWindow.antennas"] = ["antenna"],
        ["MaskPoint.elevationDeg"] = ["minElevation", "maskElevation", "elevationMask"],
        ["Collect.time"] = ["collectTime", "acquisitionTime", "captureTime", "timestamp"],
        ["gigabytes"] = ["size", "volume", "data", "dataSize", "dataVolume"],
        ["rateMbps"] = ["dataRate", "bitRate", "downlinkRate"],
        ["generationMbps"] = ["generationRate"],
    };

    // The field's own unit ends its name. A heading may name another in its place.
    private static readonly (string Ending, Quantity Quantity)[] UnitEndings =
    [
        ("Deg", Quantity.Angle), ("M", Quantity.Length), ("Mbps", Quantity.DataRate),
        ("Gigabytes", Quantity.DataSize), ("gigabytes", Quantity.DataSize),
    ];

    public TableLayout(MessageDescriptor type)
    {
        Identity = Dialect.IdentityOf(type);
        Parts = Identity is null ? null : type.Fields.InDeclarationOrder().FirstOrDefault(Dialect.IsTable);
        List<FieldColumn> columns =
            [.. RoutesIn(type).Select(route => new FieldColumn(ItemColumn(type, route), route, IsOfPart: false))];
        if (Parts is not null)
        {
            columns.AddRange(RoutesIn(Parts.MessageType)
                .Select(route => new FieldColumn(PartColumn(type, route), route, IsOfPart: true)));
        }

        Columns = columns;
    }

    public FieldDescriptor? Identity { get; }

    /// <summary>The list that further rows of an item add to.</summary>
    public FieldDescriptor? Parts { get; }

    public IReadOnlyList<FieldColumn> Columns { get; }

    /// <summary>The column of a field, which may be named in any way that a key may.</summary>
    public Column? Find(string field) => Columns.Select(column => column.Column)
        .FirstOrDefault(column => Typography.Fold(column.Name) == Typography.Fold(field));

    private static IEnumerable<FieldDescriptor[]> RoutesIn(MessageDescriptor type) =>
        type.Fields.InDeclarationOrder().SelectMany(RoutesFrom);

    private static IEnumerable<FieldDescriptor[]> RoutesFrom(FieldDescriptor field) =>
        NamedFiles.HoldsAFile(field) || field.IsMap || Dialect.IsTable(field) ? []
        : Dialect.IsScalar(field) ? [[field]]
        : RoutesIn(field.MessageType).Select(FieldDescriptor[] (route) => [field, .. route]);

    private static Column ColumnOf(FieldDescriptor[] route)
    {
        var (name, last) = (string.Join('.', route.Select(field => field.JsonName)), route[^1]);
        var (ending, quantity) = Array.Find(UnitEndings, unit => name.EndsWith(unit.Ending, StringComparison.Ordinal));
        var listed = OtherHeadings.GetValueOrDefault($"{last.ContainingType.Name}.{name}")
            ?? OtherHeadings.GetValueOrDefault(name);
        return new Column(name)
        {
            Aliases = [.. ending is null || ending == name ? [] : new[] { name[..^ending.Length] }, .. listed ?? []],
            Quantity = Dialect.Holds(last, Duration.Descriptor) ? Quantity.Duration
                : Dialect.Holds(last, Timestamp.Descriptor) ? Quantity.Time
                : quantity,
            NeedsSeconds = last.ContainingType == Pass.Descriptor,
        };
    }

    private Column ItemColumn(MessageDescriptor type, FieldDescriptor[] route) => ColumnOf(route) with
    {
        Required = route is [var field]
            && (field.JsonName is "start" or "end"
                || (RequiredFields.GetValueOrDefault(type)?.Contains(field.JsonName) ?? field == Identity)),
    };

    // A part's column is "windowStart", or just "start" where the item has no such field itself.
    private Column PartColumn(MessageDescriptor type, FieldDescriptor[] route)
    {
        var column = ColumnOf(route);
        var prefixed = $"{Parts!.JsonName.TrimEnd('s')}.{column.Name}";
        return Dialect.FieldOf(type, column.Name) is null
            ? column with { Aliases = [prefixed, .. column.Aliases] }
            : column with { Name = prefixed };
    }
}
