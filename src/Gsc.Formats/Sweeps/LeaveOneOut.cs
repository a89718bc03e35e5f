using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>Writes a variant without each site, antenna or provider.</summary>
internal static class LeaveOneOut
{
    private const string AsItStands = "as it stands";

    private static readonly Place Key = new("leaveOneOut");

    public static IEnumerable<Level> Variants(Sweep sweep, FindingList findings)
    {
        if (sweep is not { LeaveOneOut: not NetworkPart.Unspecified and var part, Scenario: { } scenario })
        {
            return [];
        }

        List<string> names = [.. AntennasOf(scenario, part).Select(owned => owned.Owner).Where(name => name != "").Distinct()];
        if (names.Count == 0)
        {
            findings.Error(Key, part == NetworkPart.Providers
                ? "No site has a provider, so there is none to leave out. Give each site its 'provider'."
                : "There is nothing to leave out. Give sites, antennas or providers that the scenario has.");
        }

        var isWhole = sweep.Variants.Any(variant => variant.Equals(new Variant { Name = variant.Name }));
        return
        [
            .. isWhole ? [] : new[] { new Level(AsItStands, Key, (_, _) => { }) },
            .. names.Select(name =>
                new Level($"without {name}", Key, (varied, _) => Close(varied, part, name)) { AppliesLast = true }),
        ];
    }

    // An outage, and no removal: requests and passes may still name the antenna, and scores keep their denominators.
    private static void Close(Scenario scenario, NetworkPart part, string name)
    {
        foreach (var (_, antenna) in AntennasOf(scenario, part).Where(owned => owned.Owner == name))
        {
            antenna.Unavailable.Add(scenario.Horizon?.Clone() ?? new Interval());
        }
    }

    private static IEnumerable<(string Owner, Antenna Antenna)> AntennasOf(Scenario scenario, NetworkPart part) =>
        scenario.Sites.SelectMany(site => site.Antennas, (site, antenna) => (part switch
        {
            NetworkPart.Sites => site.Name,
            NetworkPart.Antennas => antenna.Name,
            NetworkPart.Providers => site.Provider,
            _ => "",
        }, antenna));
}
