using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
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
internal sealed class SparePasses
{
    private readonly World _world;
    private readonly IReadOnlyList<ContactLimits> _limits;
    private readonly int _longestSeconds;

    /// <param name="links">In order of time.</param>
    public SparePasses(World world, IReadOnlyList<ContactLimits> limits, IReadOnlyList<Link> links)
    {
        (_world, _limits, _longestSeconds) = (world, limits, links.Select(link => link.Seconds).DefaultIfEmpty().Max());
        BySatellite = RowsOf(links.ToLookup(link => link.Satellite), world.Satellites.Count);
        ByAntenna = RowsOf(links.ToLookup(link => link.Antenna), world.Antennas.Count);
    }

    /// <summary>The plan's contacts, in order of time, like <see cref="ByAntenna"/>.</summary>
    public Link[][] BySatellite { get; }

    public Link[][] ByAntenna { get; }

    /// <summary>How many of a row's contacts start before a time.</summary>
    public static int CountBefore(Link[] row, int time) => ~row.AsSpan().BinarySearch(new JustBefore(time));

    /// <param name="replaced">A contact of its satellite that would go.</param>
    public Hindrance HindranceOf(VisiblePass pass, Link? replaced = null)
    {
        var (limit, day, capable) = (_limits[pass.Satellite], Days.Of(pass.Start), _world.WholeLinksOf(pass));
        var guarded = pass.Window.Widen(limit.MinGapSeconds, limit.MinGapSeconds);
        return pass switch
        {
            _ when pass.PeaksBelow(limit.MinPeakElevationDeg) => Hindrance.TooLow,
            _ when pass.Window.Seconds < limit.MinSeconds => Hindrance.TooShort,
            _ when !capable.Any() => Hindrance.NoCapableAntenna,
            _ when pass.Start < _world.Commitments.Now => Hindrance.Past,
            _ when !capable.Any(_world.IsClear) => Hindrance.Unavailable,
            _ when limit.IsTooSoon(pass.Start) || OthersNear(guarded).Any(other => other.Window.Overlaps(guarded)) =>
                Hindrance.TooClose,
            _ when OthersNear(Days.WindowOf(day)).Count(other => Days.Of(other.Start) == day) >= limit.MaxPerDay =>
                Hindrance.DayFull,
            _ when !FreeLinksOf(pass).Any() => Hindrance.AntennasBusy,
            _ => Hindrance.None,
        };

        IEnumerable<Link> OthersNear(TimeWindow time) =>
            Near(BySatellite[pass.Satellite], time).Where(other => other != replaced);
    }

    /// <summary>The contacts that a pass could be, with no clash among this demand's own.</summary>
    public IEnumerable<Link> FreeLinksOf(VisiblePass pass) =>
        _world.WholeLinksOf(pass).Where(link => _world.IsClear(link) && IsFree(link));

    private static Link[][] RowsOf(ILookup<int, Link> links, int count) =>
        [.. Enumerable.Range(0, count).Select(row => links[row].ToArray())];

    /// <summary>Every contact of a row that meets a time, among a few that have ended before it.</summary>
    private ArraySegment<Link> Near(Link[] row, TimeWindow time) =>
        new ArraySegment<Link>(row)[CountBefore(row, time.Start - Math.Max(0, _longestSeconds))..CountBefore(row, time.End)];

    private bool IsFree(Link link)
    {
        var antenna = _world.Antennas[link.Antenna];
        var reach = antenna.TurnaroundSeconds + antenna.LongestTravelSeconds;
        foreach (var other in Near(ByAntenna[link.Antenna], link.Window.Widen(reach, reach)))
        {
            var (earlier, later) = other.Start < link.Start ? (other, link) : (link, other);
            var spare = later.Start - earlier.End - antenna.TurnaroundSeconds;
            if (spare < 0 || (spare < antenna.LongestTravelSeconds && spare < _world.TravelSeconds(earlier, later)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>It equals no link, so a search for it ends between two.</summary>
    private readonly struct JustBefore(int time) : IComparable<Link>
    {
        public int CompareTo(Link other) => time <= other.Start ? -1 : 1;
    }
}
