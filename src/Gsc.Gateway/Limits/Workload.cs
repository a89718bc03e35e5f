using System.Collections;
using Google.Protobuf;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Gateway.Limits;

/// <summary>How much a scenario asks for, reckoned without predicting a pass.</summary>
internal static class Workload
{
    // A three-line element set has 165, and one in XML several times that.
    private const int LettersPerSet = 200;

    /// <summary>The satellites of the Walker patterns, which a few bytes can make any number of.</summary>
    public static long WalkerSatellites(Scenario scenario) =>
        scenario.Constellations.Sum(constellation => (long)Math.Max(0, constellation.Walker?.Satellites ?? 0));

    /// <summary>About how often validation will match a satellite against an entry of a selector.</summary>
    public static double SelectorMatches(Scenario scenario)
    {
        var inFiles = scenario.Constellations.Sum(constellation => (constellation.Elements?.Text.Length ?? 0) / LettersPerSet);
        var inTable = scenario.Passes?.Rows.DistinctBy(row => row.Satellite).Count() ?? 0;
        var selectors = DemandInput.AllOf(scenario).SelectMany(ItemsOf).Concat(scenario.Blackouts).Concat(scenario.Demands)
            .Select(item => ValueOf(item, "satellites"));
        var entries = selectors.OfType<IList<string>>().Sum(selector => Math.Max(1, selector.Count))
            + scenario.Constellations.Sum(constellation => constellation.Include.Count + constellation.Exclude.Count);
        return (double)(WalkerSatellites(scenario) + inFiles + inTable) * entries;
    }

    /// <summary>One for each pass, antenna at its site, and item of the demand for its satellite. Errs high.</summary>
    public static double Candidates(ValidScenario scenario)
    {
        var (setting, uses) = (scenario.Setting, UsesOfSatellites(scenario));
        var candidates = 0.0;
        if (scenario.GivenPasses is { } passes)
        {
            foreach (var pass in passes.All)
            {
                candidates += (double)Math.Max(1, uses[pass.Satellite]) * setting.Sites[pass.Site].Antennas.Length;
            }

            return candidates;
        }

        // A site sees a satellite about once a revolution at most, and one that is slower than the Earth once a day.
        var places = setting.Sites.Sum(site => Math.Max(1, site.Antennas.Length));
        foreach (var (position, satellite) in setting.Satellites.Index())
        {
            var periodSeconds = Math.Min(satellite.Orbit?.PeriodSeconds ?? Seconds.PerDay, Seconds.PerDay);
            candidates += Math.Ceiling(setting.Horizon.LengthSeconds / periodSeconds) * places * Math.Max(1, uses[position]);
        }

        return candidates;
    }

    private static int[] UsesOfSatellites(ValidScenario scenario)
    {
        var satellites = scenario.Setting.Satellites;
        var uses = new int[satellites.Count];
        foreach (var demand in DemandInput.AllOf(scenario.Message))
        {
            var fleet = Enumerable.Range(0, uses.Length).Where(i => Selects(demand.Satellites, i)).ToHashSet();
            foreach (var position in ItemsOf(demand).SelectMany(item => SatellitesOf(item, fleet)))
            {
                uses[position]++;
            }
        }

        return uses;

        bool Selects(IList<string> selector, int position) =>
            selector.Count == 0 || selector.Any(entry => Selector.Selects(entry.Trim(), satellites[position]));

        // In every kind of demand, an item has either a selector called satellites or one name called satellite.
        IEnumerable<int> SatellitesOf(IMessage item, HashSet<int> fleet) =>
            ValueOf(item, "satellites") is IList<string> selector ? fleet.Where(i => Selects(selector, i))
            : ValueOf(item, "satellite") is string name && satellites.Find(name) is >= 0 and var position ? [position]
            : [];
    }

    /// <summary>Its tests, rules, requests or quotas.</summary>
    private static IEnumerable<IMessage> ItemsOf(DemandInput demand) =>
        from list in demand.Body?.Descriptor.Fields.InDeclarationOrder() ?? []
        where list.IsRepeated
        from item in ((IEnumerable)list.Accessor.GetValue(demand.Body)).OfType<IMessage>()
        select item;

    private static object? ValueOf(IMessage item, string field) =>
        item.Descriptor.FindFieldByName(field)?.Accessor.GetValue(item);
}
