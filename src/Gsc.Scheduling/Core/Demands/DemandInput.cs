using Google.Protobuf;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>One demand as a scenario gives it, in either spelling.</summary>
/// <param name="Name">Empty for the single demand of a scenario that has no <c>demands</c>.</param>
/// <param name="Body">The message of its kind. Null where one of <c>demands</c> has none.</param>
/// <param name="Owner">The place of the message that holds it.</param>
public sealed record DemandInput(
    Scenario Scenario, string Name, IList<string> Satellites, Scenario.DemandOneofCase Kind, IMessage? Body, Place Owner)
{
    /// <summary>The place of its body.</summary>
    public Place Place => Owner / Scenario.Descriptor.FindFieldByNumber((int)Kind).JsonName;

    /// <summary>A kind's field has the same number in a scenario and in one of its <c>demands</c>.</summary>
    public static IReadOnlyList<DemandInput> AllOf(Scenario scenario) => scenario switch
    {
        { Demands.Count: > 0 } => [.. scenario.Demands.At(new Place("demands")).Select(one => new DemandInput(
            scenario,
            one.Item.Name,
            one.Item.Satellites,
            (Scenario.DemandOneofCase)one.Item.DemandCase,
            BodyOf(one.Item, (int)one.Item.DemandCase),
            one.Place))],
        { DemandCase: Scenario.DemandOneofCase.None } => [],
        _ => [new DemandInput(scenario, "", [], scenario.DemandCase, BodyOf(scenario, (int)scenario.DemandCase), default)],
    };

    public T As<T>()
        where T : IMessage => (T)Body!;

    /// <summary>Where the scenario's search settings name one of this demand's scores; null where they do not.</summary>
    public Place? MentionOf(Score score)
    {
        var (search, name) = (Scenario.Search ?? new SearchSettings(), score.Of(0, Name).Name);
        var field = search.Objectives.Contains(name) ? "objectives"
            : search.Limits.Any(limit => limit.Score == name) ? "limits"
            : search.Weights.ContainsKey(name) ? "weights"
            : null;
        return field is null ? null : new Place("search") / field;
    }

    private static IMessage? BodyOf(IMessage owner, int field) =>
        (IMessage?)owner.Descriptor.FindFieldByNumber(field)?.Accessor.GetValue(owner);
}
