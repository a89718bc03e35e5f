using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Rules;

/// <summary>What keeps a pass out of a plan. Where several things do, the first of these is named.</summary>
internal enum Hindrance
{
    TooLow,
    TooShort,
    NoCapableAntenna,
    Past,
    Unavailable,
    TooClose,
    DayFull,
    AntennasBusy,
    OtherDemands,
    None,
}

/// <summary>Says whether a pass could join a plan, in plain code.</summary>
/// <param name="links">In order of time.</param>
internal sealed class SparePasses(World world, IReadOnlyList<ContactLimits> limits, IReadOnlyList<Link> links)
{
    private readonly ILookup<int, Link> _bySatellite = links.ToLookup(link => link.Satellite);
    private readonly Link[][] _byAntenna = RowsOf(links.ToLookup(link => link.Antenna), world.Antennas.Count);
    private readonly int _longestSeconds = links.Select(link => link.Seconds).DefaultIfEmpty().Max();

    private int[][] StartsByAntenna => field ??= [.. _byAntenna.Select(row => Array.ConvertAll(row, link => link.Start))];

    /// <param name="others">The satellite's contacts that would stay.</param>
    public Hindrance HindranceOf(VisiblePass pass, IEnumerable<Link> others)
    {
        var limit = limits[pass.Satellite];
        if (pass.PeakElevationDeg < limit.MinPeakElevationDeg)
        {
            return Hindrance.TooLow;
        }

        var capable = world.Sites[pass.Site].Antennas
            .Where(antenna => world.CanServe(antenna, pass.Satellite))
            .Select(antenna => new Link(pass.Satellite, antenna, Link.None, pass.Start, pass.End));
        var guarded = pass.Window.Widen(limit.MinGapSeconds, limit.MinGapSeconds);
        return pass switch
        {
            _ when pass.Window.Seconds < limit.MinSeconds => Hindrance.TooShort,
            _ when !capable.Any() => Hindrance.NoCapableAntenna,
            _ when pass.Start < world.Commitments.Now => Hindrance.Past,
            _ when !capable.Any(world.IsClear) => Hindrance.Unavailable,
            _ when limit.IsTooSoon(pass.Start) || others.Any(other => other.Window.Overlaps(guarded)) => Hindrance.TooClose,
            _ when others.Count(other => Days.Of(other.Start) == Days.Of(pass.Start)) >= limit.MaxPerDay => Hindrance.DayFull,
            _ when !FreeLinksOf(pass).Any() => Hindrance.AntennasBusy,
            _ => Hindrance.None,
        };
    }

    /// <summary>The contacts that a pass could be, with no clash among this demand's own.</summary>
    public IEnumerable<Link> FreeLinksOf(VisiblePass pass) => world.Sites[pass.Site].Antennas
        .Select(antenna => new Link(pass.Satellite, antenna, Link.None, pass.Start, pass.End))
        .Where(link => world.CanServe(link.Antenna, link.Satellite) && world.IsClear(link) && IsFree(link));

    /// <summary>
    /// The contacts that could move to a pass over another site, between their satellite's contacts before and after,
    /// with no hard rule broken and no other booking touched. History cannot move.
    /// </summary>
    public int CountMovable()
    {
        Link[][] rows = [.. _bySatellite.Select(row => row.ToArray())];
        var idle = default(Cores).Map(world.Sites.Count, site => new IdleTimes(world.Sites[site].Antennas.SelectMany(GapsOf)));
        return default(Cores).Map(rows.Length, i => CountMovable(rows[i], idle)).Sum();
    }

    /// <param name="idle">By site.</param>
    private int CountMovable(Link[] row, IdleTimes[] idle)
    {
        var (limit, isMovable) = (limits[row[0].Satellite], new bool[row.Length]);
        foreach (ref readonly var pass in world.Passes.Of(row[0].Satellite))
        {
            // On a crowded network few passes have an idle antenna, and that is quick to ask.
            if (pass.PeaksBelow(limit.MinPeakElevationDeg) || !idle[pass.Site].Holds(pass.Window))
            {
                continue;
            }

            var guarded = pass.Window.Widen(limit.MinGapSeconds, limit.MinGapSeconds);
            for (var i = 0; i < row.Length && (i == 0 || row[i - 1].End <= guarded.Start); i++)
            {
                var isBeforeNext = i + 1 == row.Length || guarded.End <= row[i + 1].Start;
                isMovable[i] = isMovable[i] || (isBeforeNext && CanMove(row, i, pass));
            }
        }

        return isMovable.AsSpan().Count(true);
    }

    private bool CanMove(Link[] row, int contact, VisiblePass pass) =>
        row[contact].Start >= world.Commitments.Now
        && pass.Site != world.Antennas[row[contact].Antenna].Site
        && HindranceOf(pass, row.Where((_, other) => other != contact)) == Hindrance.None;

    /// <summary>When a contact would leave time to set up and tear down. Turning may need more.</summary>
    private IEnumerable<TimeWindow> GapsOf(int antenna)
    {
        var turnaround = world.Antennas[antenna].TurnaroundSeconds;
        return new TimeSet(_byAntenna[antenna].Select(link => link.Window.Widen(turnaround, turnaround)))
            .GapsWithin(world.Horizon.Window);
    }

    private bool IsFree(Link link)
    {
        var (antenna, row) = (world.Antennas[link.Antenna], _byAntenna[link.Antenna]);
        var turnaround = antenna.TeardownSeconds + antenna.SetupSeconds;
        var reach = link.Window.Widen(turnaround + antenna.LongestTravelSeconds, turnaround + antenna.LongestTravelSeconds);
        var first = Array.BinarySearch(StartsByAntenna[link.Antenna], reach.Start - _longestSeconds - 1);
        for (var i = first < 0 ? ~first : first; i < row.Length && row[i].Start < reach.End; i++)
        {
            var (earlier, later) = row[i].Start < link.Start ? (row[i], link) : (link, row[i]);
            var spare = later.Start - earlier.End - turnaround;
            if (spare < 0 || (spare < antenna.LongestTravelSeconds && spare < world.TravelSeconds(earlier, later)))
            {
                return false;
            }
        }

        return true;
    }

    private static Link[][] RowsOf(ILookup<int, Link> links, int count) =>
        [.. Enumerable.Range(0, count).Select(row => links[row].ToArray())];
}
