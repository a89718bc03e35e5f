using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Tables;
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
        [MaskPoint.Descriptor] = ["azimuthDeg", "elevationDeg"],
    };

    private static readonly Dictionary<string, string[]> OtherHeadings = new()
    {
        ["Site.name"] = ["site", "station"],
        ["Antenna.name"] = ["antenna"],
        ["OrbitTest.name"] = ["test"],
        ["TaskRequest.id"] = ["request", "requestId"],
        ["Booking.task"] = ["test", "request"],
        ["Pass.site"] = ["station"],
        ["Pass.start"] = ["aos"],
        ["Pass.end"] = ["los"],
        ["Pass.peakElevationDeg"] = ["maxElevationDeg", "maxElevation"],
        ["RequestWindow.antennas"] = ["antenna"],
        ["Site.latitudeDeg"] = ["lat", "latDeg"],
        ["Site.longitudeDeg"] = ["lon", "lonDeg", "long", "lng"],
        ["Site.altitudeM"] = ["alt", "altM", "altitude", "height", "heightM", "elevationM"],
        ["MaskPoint.azimuthDeg"] = ["az", "azDeg"],
        ["MaskPoint.elevationDeg"] = ["el", "elDeg", "minElevationDeg", "minElevation"],
    };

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

    /// <summary>The other names by which people's files know a field.</summary>
    public static IEnumerable<string> AliasesOf(FieldDescriptor field)
    {
        var listed = OtherHeadings.GetValueOrDefault($"{field.ContainingType.Name}.{field.JsonName}", []);
        return field.JsonName switch
        {
            "end" => [.. listed, "stop"],
            [.. var angle, 'D', 'e', 'g'] => [angle, $"{angle}Degrees", .. listed],
            _ => listed,
        };
    }

    private static IEnumerable<FieldDescriptor[]> RoutesIn(MessageDescriptor type) =>
        type.Fields.InDeclarationOrder().SelectMany(RoutesFrom);

    private static IEnumerable<FieldDescriptor[]> RoutesFrom(FieldDescriptor field) =>
        NamedFiles.HoldsAFile(field) || field.IsMap || Dialect.IsTable(field) ? []
        : Dialect.IsScalar(field) ? [[field]]
        : RoutesIn(field.MessageType).Select(FieldDescriptor[] (route) => [field, .. route]);

    private static Column ColumnOf(FieldDescriptor[] route) => new(string.Join('.', route.Select(field => field.JsonName)))
    {
        Aliases = route is [var field] ? [.. AliasesOf(field)] : [],
        HoldsDurations = Dialect.Holds(route[^1], Duration.Descriptor),
    };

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
