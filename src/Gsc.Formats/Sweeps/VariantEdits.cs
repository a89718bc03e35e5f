using Google.Protobuf.Collections;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>Makes a variant's removals and additions, and shifts its horizon.</summary>
internal static class VariantEdits
{
    public static void Apply(Variant variant, Scenario scenario, Place place, FindingList findings)
    {
        if (variant.Remove is { } remove)
        {
            var (at, antennas) = (place / "remove", scenario.Sites.Select(site => site.Antennas).ToArray());
            Remove(remove.Antennas, antennas, antenna => antenna.Name, at / "antennas", findings);
            Remove(remove.Sites, [scenario.Sites], site => site.Name, at / "sites", findings);
            Remove(remove.Constellations, [scenario.Constellations], fleet => fleet.Name, at / "constellations", findings);
            RemovePassesOver(remove.Sites, scenario);
        }

        if (variant.Add?.Clone() is { } add)
        {
            scenario.Sites.AddRange(add.Sites);
            scenario.Constellations.AddRange(add.Constellations);
            foreach (var (position, added) in add.Antennas.Index())
            {
                AddAntenna(added, scenario, (place / "add" / "antennas")[position], findings);
            }
        }

        scenario.Horizon.Start.Seconds += variant.ShiftHorizon?.Seconds ?? 0;
        scenario.Horizon.End.Seconds += variant.ShiftHorizon?.Seconds ?? 0;
    }

    private static void Remove<T>(
        RepeatedField<string> names, RepeatedField<T>[] lists, Func<T, string> nameOf, Place place, FindingList findings)
    {
        var known = lists.SelectMany(list => list).Select(nameOf).ToList();
        foreach (var (position, name) in names.Index().Where(name => !known.Contains(name.Item)))
        {
            findings.Error(place[position], $"The scenario has no {Quote.Of(name)} to remove.{Spelling.Hint(name, known)}");
        }

        Array.ForEach(lists, list => RemoveAll(list, item => names.Contains(nameOf(item))));
    }

    private static void AddAntenna(AddedAntenna added, Scenario scenario, Place place, FindingList findings)
    {
        if (scenario.Sites.FirstOrDefault(site => site.Name == added.Site) is not { } site)
        {
            var hint = Spelling.Hint(added.Site, scenario.Sites.Select(known => known.Name));
            findings.Error(place / "site", $"There is no site {Quote.Of(added.Site)}.{hint}");
        }
        else if (added.Antenna is null)
        {
            findings.Error(place, "The antenna is missing. Describe it under 'antenna', beside 'site'.");
        }
        else
        {
            site.Antennas.Add(added.Antenna);
        }
    }

    private static void RemovePassesOver(RepeatedField<string> sites, Scenario scenario)
    {
        if (scenario.Passes is { } table)
        {
            RemoveAll(table.Rows, pass => sites.Contains(pass.Site));
        }
    }

    private static void RemoveAll<T>(RepeatedField<T> items, Func<T, bool> goes)
    {
        var kept = items.Where(item => !goes(item)).ToList();
        items.Clear();
        items.AddRange(kept);
    }
}
