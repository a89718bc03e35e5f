using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning;

/// <summary>One field of a scenario that holds a value, reached through the first item of every list on the way.</summary>
internal sealed record FieldWalk(FieldDescriptor[] Steps)
{
    private static readonly string[] Words =
    [
        "B", "A", "C", "redu-2", "redu-1", "kiruna", "X", "Y", "USD", "EUR", "north", "Asia/Tokyo", "Sun", "02:00", "00:30",
        "2024-10-01", "second", "first", "cost", "sites", "greedy", "polar-1-1", "polar-2-1", "one", "two",
    ];

    private static readonly double[] Numbers = [1, 2, 0, 4, 0.05, 45, 85, 300, 15_000];
    private static readonly double[] Lengths = [1, 5, 12, 30, 120, 480, 0];
    private static readonly double[] Moments = [25, 35, 65, 100, 5, 200, 1300, -30];

    /// <summary>As a file spells it, without positions.</summary>
    public string Path => string.Join('.', Steps.Select(step => step.JsonName));

    private FieldDescriptor Last => Steps[^1];

    public static IEnumerable<FieldWalk> AllOf(MessageDescriptor message, params FieldDescriptor[] above) =>
        message.Fields.InDeclarationOrder().SelectMany(field =>
            field is { FieldType: FieldType.Message, IsMap: false, MessageType.File.Package: "gsc.v1" }
                ? AllOf(field.MessageType, [.. above, field])
                : [new FieldWalk([.. above, field])]);

    /// <summary>A copy that has every message on the way, so that adding those is not taken for the field's own effect.</summary>
    public Scenario Prepare(Scenario scenario)
    {
        var copy = scenario.Clone();
        OwnerIn(copy);
        return copy;
    }

    /// <summary>Copies that differ in this field alone.</summary>
    public IEnumerable<Scenario> Variants(Scenario scenario) =>
        Values().Select(value => With(scenario, value)).Where(variant => !variant.Equals(scenario));

    private IEnumerable<object> Values() => Last switch
    {
        { IsMap: true } or { FieldType: FieldType.String } => Words,
        { FieldType: FieldType.Bool } => [true, false],
        { FieldType: FieldType.Bytes } => [ByteString.CopyFromUtf8("policy")],
        { FieldType: FieldType.Enum } =>
            Last.EnumType.Values.Where(value => value.Name != "OPERATORS_DEFAULT")
                .Select(value => System.Enum.ToObject(Last.EnumType.ClrType, value.Number)),
        { FieldType: FieldType.Double } => Numbers.Cast<object>(),
        { FieldType: FieldType.Int32 } => Numbers.Select(number => (object)(int)number),
        { FieldType: FieldType.Int64 } => Numbers.Select(number => (object)(long)number),
        _ when Last.MessageType == Duration.Descriptor => Lengths.Select(Minutes),
        _ => Moments.Select(At),
    };

    private Scenario With(Scenario scenario, object value)
    {
        var copy = scenario.Clone();
        var owner = OwnerIn(copy);
        switch (Last.Accessor.GetValue(owner))
        {
            case IDictionary map:
                map[value] = 7.0;
                break;
            case IList list:
                list.Clear();
                list.Add(value);
                break;
            default:
                Last.Accessor.SetValue(owner, value);
                break;
        }

        return copy;
    }

    private IMessage OwnerIn(Scenario scenario) => Steps[..^1].Aggregate((IMessage)scenario, (owner, step) =>
    {
        var (held, empty) = (step.Accessor.GetValue(owner), step.MessageType.Parser.ParseFrom(ByteString.Empty));
        if (held is IList list)
        {
            return (IMessage)list[list.Count > 0 ? 0 : list.Add(empty)];
        }

        step.Accessor.SetValue(owner, held ??= empty);
        return (IMessage)held;
    });
}
