using Gsc.Orbits.Elements;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Fleets;

/// <summary>Picks satellites by constellation, name, catalogue number, designator or pattern.</summary>
public static class Selector
{
    /// <summary>The positions of the satellites that any entry selects, in order; all of them where there is no entry.</summary>
    /// <param name="damaged">Element sets that were left out, which explain an entry that selects nothing.</param>
    internal static int[] Select(
        IReadOnlyList<Satellite> satellites, IList<string> entries, List<DamagedSet> damaged, Place place, FindingList findings)
    {
        var all = Enumerable.Range(0, satellites.Count);
        var selected = new SortedSet<int>(entries.Count == 0 ? all : []);
        foreach (var (position, entry) in entries.Index())
        {
            var matches = all.Where(index => Selects(entry.Trim(), satellites[index])).ToList();
            selected.UnionWith(matches);

            // With no satellite at all, the cause is reported where the satellites should have come from.
            if (matches.Count == 0 && satellites.Count > 0)
            {
                findings.Error(place[position], WhyNothing(entry, satellites, damaged));
            }
        }

        return [.. selected];
    }

    public static bool Selects(string entry, Satellite satellite) =>
        entry == satellite.Constellation
        || Names(entry, satellite.Name, satellite.CatalogueNumber)
        || (satellite.Orbit?.Source is { } source && IsKnownAs(entry, source, satellite.Name));

    /// <summary>What a satellite is called where another has the same name.</summary>
    internal static string Numbered(string name, object? number) => $"{name} ({number})";

    // A file may have other names for an object than the one that it ends up with.
    private static bool IsKnownAs(string entry, SpaceObject source, string ownName)
    {
        for (var i = 0; i < source.Names.Count; i++)
        {
            if (source.Names[i] is not "" and var name && name != ownName && Matches(entry, name))
            {
                return true;
            }
        }

        return source.Label.Designator is not "" and var designator
            && (entry == designator || (entry.EndsWith(')') && entry == Numbered(source.Label.Name, designator)));
    }

    private static bool Names(string entry, string name, long? number) =>
        Matches(entry, name)
        || (number is not null && CatalogueNumbers.Parse(entry) == number)
        || (entry.Length > name.Length && entry.StartsWith(name, StringComparison.Ordinal) && entry == Numbered(name, number));

    private static string WhyNothing(string entry, IReadOnlyList<Satellite> satellites, List<DamagedSet> damaged)
    {
        if (damaged.Find(set => Names(entry.Trim(), set.Name, set.CatalogueNumber)) is { } asked)
        {
            return $"{Quote.Of(entry)} asks for a damaged element set, at {asked.Place}. {asked.Cause}";
        }

        var names = satellites.SelectMany(satellite => new[] { satellite.Name, satellite.Constellation }).OfType<string>();
        var inOtherCase = names.FirstOrDefault(name => Matches(entry.Trim().ToUpperInvariant(), name.ToUpperInvariant()));
        return $"{Quote.Of(entry)} selects no satellite."
            + (inOtherCase is null ? Spelling.Hint(entry, names) : $" Case counts. Did you mean {Quote.Of(inOtherCase)}?");
    }

    /// <summary>Only <c>*</c> and <c>?</c> are special, since real names hold brackets and backslashes.</summary>
    private static bool Matches(string pattern, string name)
    {
        var (inPattern, inName, lastStar, nameAtStar) = (0, 0, -1, 0);
        while (inName < name.Length)
        {
            if (inPattern < pattern.Length && pattern[inPattern] == '*')
            {
                (lastStar, nameAtStar) = (inPattern++, inName);
            }
            else if (inPattern < pattern.Length && (pattern[inPattern] == '?' || pattern[inPattern] == name[inName]))
            {
                (inPattern, inName) = (inPattern + 1, inName + 1);
            }
            else if (lastStar >= 0)
            {
                (inPattern, inName) = (lastStar + 1, ++nameAtStar);
            }
            else
            {
                return false;
            }
        }

        return !pattern.AsSpan(inPattern).ContainsAnyExcept('*');
    }
}
