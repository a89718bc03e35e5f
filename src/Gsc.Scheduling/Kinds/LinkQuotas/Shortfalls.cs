using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>Says why a plan misses each quota that it does: too little time in view, or who has the antennas then.</summary>
internal sealed class Shortfalls(QuotaDemand demand, IReadOnlyList<Link> links, Rivals rivals)
{
    private const int MostNamed = 8;

    private readonly World _world = demand.World;
    private readonly QuotaModel _model = demand.Relaxed;
    private readonly long[] _fixedSeconds = demand.SecondsLinked(demand.FixedLinks);

    private readonly WindowIndex<Link>[] _onAntenna =
        WindowIndex.ByKey(demand.World.Antennas.Count, links.Select(link => (link.Antenna, demand.Occupation(link), link)));

    public IEnumerable<Omission> All() =>
        from linked in demand.SecondsLinked(links).Index()
        let quota = demand.Quotas[linked.Index]
        where linked.Item < quota.Seconds
        select new Omission
        {
            Satellite = _world.Satellites[quota.Satellite].Name,
            Interval = _world.Horizon.IntervalOf(quota.Period),
            Reason = $"It gets {Durations.Format(linked.Item)} of {Durations.Format(quota.Seconds)}. {Cause(linked.Index)}",
        };

    private string Cause(int position)
    {
        var quota = demand.Quotas[position];
        var inView = new TimeSet(_world.Passes.PositionsOf(quota.Satellite).Select(pass => _world.Passes[pass].Window))
            .SecondsWithin(quota.Period);
        if (inView < quota.Seconds)
        {
            return inView == 0 ? "It has no pass in this period." : $"It is in view for only {Durations.Format(inView)}.";
        }

        if (_fixedSeconds[position] + _model.SecondsInView(quota) is var usable && usable < quota.Seconds)
        {
            return $"Only {Durations.Format(usable)} of its passes can be used. "
                + "The rest is too short, past, pinned or blacked out, or has no suitable antenna in service.";
        }

        var openings =
            _model.OpeningsOf(quota.Satellite).Overlapping(quota.Period).Select(opening => _model.Openings[opening]).ToList();
        var holders = openings
            .Select(opening => (Hold: opening.Holds[0], Time: opening.Window.Intersect(quota.Period)))
            .SelectMany(chance => _onAntenna[chance.Hold.Row].Overlapping(chance.Hold.Around(chance.Time)))
            .Where(link => link.Satellite != quota.Satellite)
            .Select(link => _world.Satellites[link.Satellite].Name)
            .Distinct()
            .ToList();
        var wanted = openings.SelectMany(opening => opening.LinksAt(opening.Window.Intersect(quota.Period)));
        holders.InsertRange(0, rivals.Blocking(wanted) is { } others ? [$"the {others}"] : []);
        return holders.Count > 0 ? $"While it is in view, the antennas serve {Phrases.List(holders, MostNamed)}."
            : rivals.IsThrifty ? "Its antennas are free, but this plan does better by its objectives or its limits without more."
            : "No other satellite holds its antennas, but this plan has no further link for it.";
    }
}
