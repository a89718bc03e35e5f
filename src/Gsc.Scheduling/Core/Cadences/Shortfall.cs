using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Cadences;

/// <summary>A day with too few contacts, or a gap that is too long.</summary>
/// <param name="Row">All of the satellite's contacts.</param>
internal sealed record Shortfall(int Satellite, ContactLimits Limits, IReadOnlyList<Link> Row, TimeWindow Window, int Violations)
{
    /// <summary>The contacts of a short day, and null for a gap.</summary>
    public int? DayContacts { get; init; }

    /// <param name="links">In order of time.</param>
    public static IEnumerable<Shortfall> AllIn(World world, IReadOnlyList<ContactLimits> limits, IReadOnlyList<Link> links)
    {
        var rows = links.ToLookup(link => link.Satellite);
        return limits.Index().SelectMany(entry => Of(entry.Index, entry.Item, [.. rows[entry.Index]], world.Horizon));
    }

    private static IEnumerable<Shortfall> Of(int satellite, ContactLimits limits, Link[] row, Horizon horizon)
    {
        var byDay = row.CountBy(link => Days.Of(link.Start)).ToDictionary();
        for (var day = 0; day < Days.WholeIn(horizon); day++)
        {
            var contacts = byDay.GetValueOrDefault(day);
            if (limits.DayViolations(contacts) is > 0 and var violations)
            {
                yield return new Shortfall(satellite, limits, row, Days.WindowOf(day), violations) { DayContacts = contacts };
            }
        }

        var ends = row.Select(link => link.End).Prepend(limits.FirstGapStart);
        var starts = row.Select(link => link.Start).Append(horizon.LengthSeconds);
        foreach (var gap in ends.Zip(starts, (end, start) => new TimeWindow(end, start)))
        {
            if (limits.GapViolations(gap.Seconds) is > 0 and var violations)
            {
                yield return new Shortfall(satellite, limits, row, gap, violations);
            }
        }
    }
}
