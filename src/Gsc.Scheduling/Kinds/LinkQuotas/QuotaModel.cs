using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>Quotas as every method sees them: what is left of each, and openings that already keep all shared rules.</summary>
internal sealed class QuotaModel
{
    private readonly World _world;
    private readonly WindowIndex<int>[] _bySatellite;

    /// <param name="isRelaxed">Allows no time for turning.</param>
    public QuotaModel(QuotaDemand demand, bool isRelaxed)
    {
        (_world, ShortestSeconds) = (demand.World, demand.ShortestSeconds);
        Link[] fixedLinks = [.. _world.Commitments.Frozen, .. _world.Commitments.Pins.Select(WithinPass)];
        var finder = new OpeningFinder(demand, fixedLinks, isRelaxed);
        var openings = _world.Passes.All.ToArray().SelectMany(pass => _world.Sites[pass.Site].Antennas
            .Where(antenna => _world.CanServe(antenna, pass.Satellite))
            .SelectMany(antenna => finder.Find(Link.None, pass.Satellite, [antenna], pass.Window, ShortestSeconds)));
        Table = new OpeningTable(_world, [.. openings], fixedLinks);
        FixedSeconds = fixedLinks.Sum(link => (long)link.Seconds);
        MeanOpeningSeconds = Table.Openings.Select(opening => opening.Window.Seconds).DefaultIfEmpty(ShortestSeconds).Average();
        LeastHeldSeconds = ShortestSeconds
            + Table.Openings.Select(opening => opening.Claims[0].TurnaroundSeconds).DefaultIfEmpty().Average();

        var left = demand.Quotas.Zip(demand.SecondsLinked(fixedLinks), (quota, linked) =>
            quota with { Seconds = (int)Math.Max(0, quota.Seconds - linked) }).ToList();
        FixedMet = left.Count(quota => quota.Seconds == 0);
        Quotas = [.. left.Where(quota => quota.Seconds > 0 && quota.Seconds <= SecondsInView(quota))];
        _bySatellite =
            WindowIndex.ByKey(_world.Satellites.Count, Quotas.Select((quota, i) => (quota.Satellite, quota.Period, i)));
    }

    /// <summary>Each opening claims an antenna, then a satellite.</summary>
    public OpeningTable Table { get; }

    /// <summary>Those that history and pins leave unmet, and that could be met, with what they still need.</summary>
    public Quota[] Quotas { get; }

    public int ShortestSeconds { get; }

    /// <summary>How many quotas history and pins meet.</summary>
    public int FixedMet { get; }

    public long FixedSeconds { get; }

    public double MeanOpeningSeconds { get; }

    /// <summary>How long the shortest link holds a typical antenna.</summary>
    public double LeastHeldSeconds { get; }

    public int AntennaCount => _world.Antennas.Count;

    public int SatelliteCount => _world.Satellites.Count;

    /// <summary>Positions in <see cref="Quotas"/>.</summary>
    public WindowIndex<int> QuotasOf(int satellite) => _bySatellite[satellite];

    public WindowIndex<int> OpeningsOf(int satellite) => Table.On(OpeningFinder.RowOfSatellite(_world, satellite));

    /// <summary>The most that new links could add to a quota, with the antennas to itself.</summary>
    public int SecondsInView(Quota quota) =>
        new TimeSet(OpeningsOf(quota.Satellite).Overlapping(quota.Period).Select(opening => Table.Openings[opening].Window))
            .SecondsWithin(quota.Period);

    private Link WithinPass(Link pin)
    {
        var passes = _world.Passes.PositionsOf(pin.Satellite).Select(position => _world.Passes[position])
            .Where(pass => pass.Site == _world.Antennas[pin.Antenna].Site);
        var time = FixedLinks.TimeOf(pin, [.. passes.Select(pass => pass.Window)], ShortestSeconds) ?? pin.Window;
        return pin with { Start = time.Start, End = time.End };
    }
}
