using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.ContactPlans.Rules;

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

    /// <summary>Adds the cause: what keeps out each of the satellite's other passes in that time.</summary>
    public Omission Explain(World world, Openings openings)
    {
        var booked = Row.Select(world.PassOf).ToHashSet();
        var causes = world.Passes.PositionsOf(Satellite)
            .Where(pass => world.Passes[pass].Start >= Window.Start && world.Passes[pass].Start < Window.End)
            .Where(pass => !booked.Contains(pass))
            .CountBy(pass => openings.HindranceOf(world.Passes[pass], Row))
            .OrderBy(cause => cause.Key)
            .Select(cause => $"{cause.Value} {Wording(cause.Key)}")
            .ToList();
        return new Omission
        {
            Satellite = world.Satellites[Satellite].Name,
            Interval = world.Horizon.IntervalOf(Window),
            Reason = causes.Count == 0
                ? $"{Lack} It has no other pass then."
                : $"{Lack} Other passes: {string.Join(", ", causes)}.",
        };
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

        var ends = row.Select(link => link.End).Prepend(0);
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

    private static string Wording(Hindrance hindrance) => hindrance switch
    {
        Hindrance.TooLow => "below the least peak elevation",
        Hindrance.NoCapableAntenna => "with no antenna that has what it needs",
        Hindrance.Past => "in the past",
        Hindrance.Unavailable => "in an outage or a blackout",
        Hindrance.TooClose => "too close to another of its contacts",
        Hindrance.DayFull => "over the day's maximum",
        Hindrance.AntennasBusy => "with every antenna busy",
        _ => "free",
    };
}
