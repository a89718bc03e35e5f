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

        var groups = satellites.GroupBy(satellite => KeyOf(satellite.Name))
            .Where(group => group.Count() > 1 && group.Any(satellite => satellite.Orbit is null))
            .Select(group => string.Join(" and ", group.Take(GroupsNamed).Select(satellite => Quote.Of(satellite.Name))))
            .ToList();
        if (groups.Count > 0)
        {
            var others = groups.Count > GroupsNamed ? $", and so are {groups.Count - GroupsNamed} more such names" : "";
            findings.Warn(
                place,
                $"{string.Join("; ", groups.Take(GroupsNamed))} are planned as separate satellites{others}. " +
                "Where they are one, spell its name in one way, or it may be given two links at once.");
        }
    }

    // Numbers keep their bounds, so that 1-11 and 11-1 stay unlike.
    private static string KeyOf(string name) =>
        string.Concat(Part().Matches(name).Select(part => char.IsDigit(part.Value[0])
            ? $"<{part.Value.TrimStart('0')}>"
            : part.Value.ToUpperInvariant()));

    [GeneratedRegex(@"\p{L}+|\d+")]
    private static partial Regex Part();
}
