using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Values;

namespace Gsc.Scheduling.Core.Cadences;

/// <summary>A day with too few contacts, or a gap that is too long.</summary>
/// <param name="Row">All of the satellite's contacts.</param>
internal sealed record Shortfall(int Satellite, IReadOnlyList<Link> Row, TimeWindow Window, int Violations, string Lack)
{
    /// <param name="links">In order of time.</param>
    public static IEnumerable<Shortfall> AllIn(World world, IReadOnlyList<ContactLimits> limits, IReadOnlyList<Link> links)
    {
        var rows = links.ToLookup(link => link.Satellite);
        return limits.Index().SelectMany(entry => Of(entry.Index, entry.Item, [.. rows[entry.Index]], world.Horizon));
    }

    private static IEnumerable<Shortfall> Of(int satellite, ContactLimits limits, Link[] row, Horizon horizon)
    {
        for (var day = 0; day < Days.WholeIn(horizon); day++)
        {
            var contacts = row.Count(link => Days.Of(link.Start) == day);
            if (limits.DayViolations(contacts) is > 0 and var violations)
            {
                var lack = $"The day has {contacts} of at least {limits.MinsPerDay.Max()} contacts.";
                yield return new Shortfall(satellite, row, Days.WindowOf(day), violations, lack);
            }
        }

        var ends = row.Select(link => link.End).Prepend(limits.FirstGapStart);
        var starts = row.Select(link => link.Start).Append(horizon.LengthSeconds);
        foreach (var gap in ends.Zip(starts, (end, start) => new TimeWindow(end, start)))
        {
            if (limits.GapViolations(gap.Seconds) is > 0 and var violations)
            {
                var lack = $"A gap of {Durations.Format(gap.Seconds)} is over {Durations.Format(limits.MaxGapsSeconds.Min())}.";
                yield return new Shortfall(satellite, row, gap, violations, lack);
            }
        }
    }
}
