using Gsc.Formats.Documents;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using static Gsc.Formats.Imports.JsonObjects;

namespace Gsc.Formats.Imports;

/// <summary>Sites from GeoJSON points. Each property is a column.</summary>
internal static class GeoJsonSites
{
    // The order of a position in RFC 7946.
    private static readonly string[] Axes = ["longitudeDeg", "latitudeDeg", "altitudeM"];
    private static readonly string[] NameKeys = ["name", "site", "station", "site_name", "station_name"];

    /// <summary>Null where the document is not GeoJSON.</summary>
    public static Records? Read(Node root, FindingList findings)
    {
        var features = root is not MapNode map ? null
            : map["features"] is ListNode list ? list.Items
            : map["geometry"] is not null ? [root]
            : null;
        if (features is null)
        {
            return null;
        }

        var records = new Records("name");
        foreach (var node in features)
        {
            if (node is not MapNode feature || feature["geometry"] is not MapNode geometry
                || geometry["coordinates"] is not ListNode { Items: [ScalarNode, ScalarNode, ..] position })
            {
                findings.ErrorInRow(
                    node.Place, "A site needs a Point as its geometry, with the coordinates [longitude, latitude].");
                continue;
            }

            // The feature's id is the last resort for a name.
            var properties = feature["properties"] as MapNode ?? new MapNode(node.Place, []);
            var nameKey = Array.Find(NameKeys, key => properties[key] is ScalarNode);
            var name = ("name", TextOf(nameKey is null ? feature["id"] : properties[nameKey]));
            var others = CellsOf(properties.Without(nameKey ?? "").Entries);
            (string Axis, string? Text)[] point = [.. Axes.Zip(position.Select(TextOf))];
            WarnOfContradictions(properties, point, findings);
            records.Add(node.Place.Line, [name, .. point, .. others]);
        }

        return records;
    }

    // Many exports give every point a height of 0.
    private static void WarnOfContradictions(MapNode properties, (string Axis, string? Text)[] point, FindingList findings)
    {
        foreach (var (axis, text) in point)
        {
            if (properties.Entries.FirstOrDefault(entry => Typography.Fold(entry.Key) == Typography.Fold(axis))
                is (var place, var key, ScalarNode { Text: not "" and var stated })
                && Numbers.Parse(stated).Value != Numbers.Parse(text).Value)
            {
                findings.Warn(place, $"{Quote.Of(key)} is {Quote.Of(stated)}, but the point's own {Quote.Of(text)} is used.");
            }
        }
    }
}
