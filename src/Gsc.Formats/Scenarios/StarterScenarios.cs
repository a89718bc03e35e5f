using System.Text.Json;
using Gsc.Scheduling.Kinds;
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
        var name = DemandKinds.Names.FirstOrDefault(known => Typography.Fold(known) == Typography.Fold(kind));
        if (name is null)
        {
            var fault = kind == "" ? "Name a kind of demand:" : $"{Quote.Of(kind)} is not one of";
            var kinds = DemandKinds.Names.ToList();
            throw new BadInputException(default, $"{fault} {string.Join(", ", kinds)}.{Spelling.Hint(kind, kinds)}");
        }

        return Resources.Read($"Examples/{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}.yaml");
    }
}
