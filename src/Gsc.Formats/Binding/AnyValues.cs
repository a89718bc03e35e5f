using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Documents;

namespace Gsc.Formats.Binding;

/// <summary>
/// Fills fields that take any value. Scalars stay text, since only the field that they are meant for gives them a type.
/// </summary>
internal static class AnyValues
{
    public static Value Of(Node node) => node switch
    {
        ScalarNode scalar => Value.ForString(scalar.Text),
        ListNode list => Value.ForList([.. list.Items.Select(Of)]),
        MapNode map => Value.ForStruct(StructOf(map)),
        _ => Value.ForNull(),
    };

    private static Struct StructOf(MapNode map)
    {
        var values = new Struct();
        foreach (var entry in map.Entries)
        {
            values.Fields[entry.Key] = Of(entry.Value);
        }

        return values;
    }
}
