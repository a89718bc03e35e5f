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
        return default(Cores).Map(rows.Length, i => CountMovable(rows[i])).Sum();
    }

    private int CountMovable(Link[] row)
    {
        // On a crowded network few passes have a free antenna, and that is the quickest thing to ask.
        var passes = world.Passes.PositionsOf(row[0].Satellite).Select(i => world.Passes[i]).Where(HasFreeAntenna).ToList();
        return Enumerable.Range(0, row.Length).Where(i => row[i].Start >= world.Commitments.Now).Count(i =>
        {
            var between = new TimeWindow(i > 0 ? row[i - 1].End : 0, i + 1 < row.Length ? row[i + 1].Start : int.MaxValue);
            return passes.Any(pass => between.Contains(pass.Window)
                && pass.Site != world.Antennas[row[i].Antenna].Site
                && HindranceOf(pass, [.. row[..i], .. row[(i + 1)..]]) == Hindrance.None);
        });
    }

    private bool HasFreeAntenna(VisiblePass pass)
    {
        foreach (var antenna in world.Sites[pass.Site].Antennas)
        {
            if (IsFree(new Link(pass.Satellite, antenna, Link.None, pass.Start, pass.End)))
            {
                return true;
            }
        }

        return false;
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
