using Gsc.Text.Findings;

namespace Gsc.Scheduling.Fleets;

/// <summary>Picks satellites by constellation, name, catalogue number or pattern.</summary>
public static class Selector
{
    /// <summary>The positions of the satellites that any entry selects, in order; all of them where there is no entry.</summary>
    public static int[] Select(IReadOnlyList<Satellite> satellites, IList<string> entries, Place place, FindingList findings)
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
                var names = satellites.SelectMany(satellite => new[] { satellite.Name, satellite.Constellation }).OfType<string>();
                findings.Error(place[position], $"{Quote.Of(entry)} selects no satellite.{Spelling.Hint(entry, names)}");
            }
        }

        return [.. selected];
    }

    public static bool Selects(string entry, Satellite satellite) =>
        Matches(entry, satellite.Name)
        || entry == satellite.Constellation
        || (long.TryParse(entry, out var number) && number == satellite.CatalogueNumber);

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
