using System.Text.Json;
using Gsc.Scheduling.Kinds;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Formats.Scenarios;

/// <summary>
/// A self-contained scenario of each kind, a mix and a sweep, to start from. They are the examples, so the two stay the same.
/// </summary>
public static class StarterFiles
{
    public static IReadOnlyList<string> Names { get; } = [.. DemandKinds.Names, DemandKinds.Mixed, "sweep"];

    /// <param name="kind">As a scenario spells it, in any case: <c>testCampaign</c> or <c>test-campaign</c>.</param>
    /// <exception cref="BadInputException">There is no such kind.</exception>
    public static string Of(string kind)
    {
        var name = Names.FirstOrDefault(known => Typography.Fold(known) == Typography.Fold(kind));
        if (name is null)
        {
            var fault = kind == "" ? "Name one of" : $"{Quote.Of(kind)} is not one of";
            throw new BadInputException(default, $"{fault} {string.Join(", ", Names)}.{Spelling.Hint(kind, Names)}");
        }

        return Resources.Read($"Examples/{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}.yaml");
    }
}
