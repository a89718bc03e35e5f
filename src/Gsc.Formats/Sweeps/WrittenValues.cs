using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Documents;
using Gsc.Text.Findings;

namespace Gsc.Formats.Sweeps;

/// <summary>Turns a sweep's untyped values back into what a file would say.</summary>
internal static class WrittenValues
{
    public static Node NodeOf(Value? value, Place place) => value?.KindCase switch
    {
        null or Value.KindOneofCase.None or Value.KindOneofCase.NullValue => new NullNode(place),
        Value.KindOneofCase.ListValue => new ListNode(place, [.. value.ListValue.Values.Select(item => NodeOf(item, place))]),
        Value.KindOneofCase.StructValue =>
            new MapNode(
                place, [.. value.StructValue.Fields.Select(field => new Entry(place, field.Key, NodeOf(field.Value, place)))]),
        _ => new ScalarNode(place, TextOf(value)),
    };

    /// <summary>On one line, for a table's cell.</summary>
    public static string TextOf(Value? value) => value?.KindCase switch
    {
        Value.KindOneofCase.StringValue => value.StringValue,
        Value.KindOneofCase.NumberValue => $"{value.NumberValue}",
        Value.KindOneofCase.BoolValue => value.BoolValue ? "true" : "false",
        Value.KindOneofCase.ListValue => $"[{string.Join(", ", value.ListValue.Values.Select(TextOf))}]",
        Value.KindOneofCase.StructValue =>
            $"{{{string.Join(", ", value.StructValue.Fields.Select(field => $"{field.Key}: {TextOf(field.Value)}"))}}}",
        _ => "none",
    };
}
