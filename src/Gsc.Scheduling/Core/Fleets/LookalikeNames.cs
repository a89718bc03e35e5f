using System.Text.RegularExpressions;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Fleets;

/// <summary>
/// Warns of names that were typed in two ways, such as <c>WREN-1</c> and <c>Wren 01</c>. They are two satellites, so one
/// spacecraft could be given two links at once.
/// </summary>
internal static partial class LookalikeNames
{
    private const int GroupsNamed = 5;

    public static void Warn(IReadOnlyList<Satellite> satellites, Place place, FindingList findings)
    {
        // An element file tells its objects apart by more than their names.
        if (satellites.All(satellite => satellite.Orbit is not null))
        {
            return;
        }

        var byOutline = satellites.Select(satellite => KeyOf(satellite.Name)).ToLookup(OutlineOf);
        var groups = satellites.GroupBy(satellite => Composed(KeyOf(satellite.Name), byOutline))
            .Where(group => group.Count() > 1 && group.Any(satellite => satellite.Orbit is null))
            .Select(group => string.Join(" and ", group.Take(GroupsNamed).Select(satellite => Quote.Of(satellite.Name))))
            .ToList();
        if (groups.Count > 0)
        {
            var others = groups.Count > GroupsNamed ? $", and so are {groups.Count - GroupsNamed} more such names" : "";
            var accents = groups.Take(GroupsNamed).Any(names => LooselyAccented().IsMatch(names))
                ? " An accent that is stored apart from its letter makes another name."
                : "";
            findings.Warn(
                place,
                $"{string.Join("; ", groups.Take(GroupsNamed))} are planned as separate satellites{others}. " +
                $"Where they are one, spell its name in one way, or it may be given two links at once.{accents}");
        }
    }

    // Numbers keep their bounds, so that 1-11 and 11-1 stay unlike.
    private static string KeyOf(string name) =>
        string.Concat(Part().Matches(name).Select(part => char.IsDigit(part.Value[0])
            ? $"<{part.Value.TrimStart('0')}>"
            : part.Value.ToUpperInvariant()));

    private static string OutlineOf(string key) => BeyondAscii().Replace(LooselyAccented().Replace(key, "?"), "?");

    // Invariant globalization cannot compose accents, so a letter with loose ones matches any letter beyond ASCII.
    private static string Composed(string key, ILookup<string, string> byOutline)
    {
        if (!LooselyAccented().IsMatch(key))
        {
            return key;
        }

        var composed = new Regex($"^{LooselyAccented().Replace(key, @"\P{IsBasicLatin}")}$");
        return byOutline[OutlineOf(key)].FirstOrDefault(composed.IsMatch, key);
    }

    [GeneratedRegex(@"[\p{L}\p{M}]+|\d+")]
    private static partial Regex Part();

    // The accents of Latin, Greek and Cyrillic letters, and the voicing marks of kana.
    [GeneratedRegex(@"\p{L}[\u0300-\u036F\u3099\u309A]+")]
    private static partial Regex LooselyAccented();

    [GeneratedRegex(@"\P{IsBasicLatin}")]
    private static partial Regex BeyondAscii();
}
