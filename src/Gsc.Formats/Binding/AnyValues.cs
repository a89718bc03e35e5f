using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Documents;

namespace Gsc.Formats.Binding;

/// <summary>
/// Fills fields that take any value. Scalars stay text, since only the field that they are meant for gives them a type.
/// </summary>
internal static class AnyValues
{
    /// <param name="checkKeys">Sees each map, of whose repeated keys a value can keep only the last.</param>
    public static Value Of(Node node, Action<MapNode> checkKeys) => node switch
    {
        ScalarNode scalar => Value.ForString(scalar.Text),
        ListNode list => Value.ForList([.. list.Items.Select(item => Of(item, checkKeys))]),
        MapNode map => Value.ForStruct(StructOf(map, checkKeys)),
        _ => Value.ForNull(),
    };

    private static Struct StructOf(MapNode map, Action<MapNode> checkKeys)
    {
        checkKeys(map);
        var values = new Struct();
        foreach (var entry in map.Entries)
        {
            values.Fields[entry.Key] = Of(entry.Value, checkKeys);
        }

        return values;
    }
}
