using System.Text.Json;
using Gsc.Scheduling.Demands;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Formats.Scenarios;

/// <summary>
/// A self-contained scenario of each kind, to start from. They are the examples, so the two cannot drift apart.
/// </summary>
public static class StarterScenarios
{
    /// <param name="kind">As a scenario spells it, in any case: <c>testCampaign</c> or <c>test-campaign</c>.</param>
    /// <exception cref="BadInputException">There is no such kind.</exception>
    public static string Of(string kind)
    {
        var name = DemandKinds.Names.FirstOrDefault(known => Typography.Fold(known) == Typography.Fold(kind))
            ?? throw new BadInputException(
                default,
                $"{Quote.Of(kind)} is not one of {string.Join(", ", DemandKinds.Names)}." +
                Spelling.Hint(kind, DemandKinds.Names));
        return Resources.Read($"Examples/{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}.yaml");
    }
}
