using Google.Protobuf.Reflection;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>
/// Reads sites from GeoJSON points. A property that names a plain field of a site sets it, and others are ignored.
/// </summary>
internal static class GeoJsonSites
{
    // The order of a position in RFC 7946.
    private static readonly int[] Axes = [Site.LongitudeDegFieldNumber, Site.LatitudeDegFieldNumber, Site.AltitudeMFieldNumber];

    /// <summary>Null, with an error, where the file is not GeoJSON.</summary>
    public static List<Row>? Read(SourceFile file, FindingList findings)
    {
        switch (Document.Parse(file, findings))
        {
            case MapNode root when root["features"] is ListNode features:
                return [.. features.Items.Select(feature => ReadFeature(feature, findings)).OfType<Row>()];
            case MapNode root when root["geometry"] is not null:
                return ReadFeature(root, findings) is { } only ? [only] : null;
            case { } other:
                findings.Error(other.Place, "This is not GeoJSON. Sites need a FeatureCollection of named points.");
                return null;
            default:
                return null;
        }
    }

    private static Row? ReadFeature(Node node, FindingList findings)
    {
        if (node is not MapNode feature || feature["geometry"] is not MapNode geometry
            || geometry["coordinates"] is not ListNode { Items: [ScalarNode, ScalarNode, ..] position })
        {
            findings.Error(node.Place, "A site needs a Point as its geometry, with the coordinates [longitude, latitude].");
            return null;
        }

        var row = new Row(new Site(), node.Place.Line);
        foreach (var (axis, coordinate) in Axes.Zip(position))
        {
            Set(row, Site.Descriptor.Fields[axis], coordinate, findings);
        }

        // A property with a field's own name comes before one with an alias, and the feature's id is the last resort for a name.
        var properties = (feature["properties"] as MapNode)?.Entries ?? [];
        foreach (var field in Site.Descriptor.Fields.InDeclarationOrder().Where(IsPlain))
        {
            foreach (var key in TableLayout.AliasesOf(field).Prepend(field.JsonName).Select(key => Typography.Fold(key)))
            {
                Set(row, field, properties.FirstOrDefault(property => Typography.Fold(property.Key) == key)?.Value, findings);
            }
        }

        Set(row, Site.Descriptor.Fields[Site.NameFieldNumber], feature["id"], findings);
        return row;
    }

    private static bool IsPlain(FieldDescriptor field) => Dialect.IsScalar(field) && !field.IsRepeated;

    private static void Set(Row row, FieldDescriptor field, Node? node, FindingList findings)
    {
        if (node is not ScalarNode scalar || row.Gives(field))
        {
            return;
        }

        row.MarkGiven(field);
        var (value, error) = Scalars.Parse(field, scalar.Text);
        if (error is null)
        {
            field.Accessor.SetValue(row.Message, value);
        }
        else
        {
            findings.Error(node.Place with { Field = field.JsonName }, error);
            row.IsDamaged = true;
        }
    }
}
