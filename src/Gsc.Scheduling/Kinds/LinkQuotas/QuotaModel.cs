using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.LinkQuotas.Search;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>Quotas as every method sees them: what is left of each, and openings that already keep all shared rules.</summary>
internal sealed class QuotaModel : IDemandModel
{
    private readonly QuotaDemand _demand;
    private readonly OpeningFinder _finder;
    private readonly World _world;
    private readonly WindowIndex<int>[] _bySatellite;
    private readonly WindowIndex<int>[] _openingsBySatellite;

    public QuotaModel(QuotaDemand demand, OpeningFinder finder)
    {
        (_demand, _finder, _world, ShortestSeconds) = (demand, finder, demand.World, demand.ShortestSeconds);
        Link[] fixedLinks = [.. demand.FixedLinks];
        Openings = [.. _world.Passes.All.ToArray().SelectMany(pass => _world.Sites[pass.Site].Antennas
            .Where(antenna => _world.CanServe(antenna, pass.Satellite))
            .SelectMany(
                antenna => finder.Find(pass.Satellite, antenna, pass.Window, new LinkTerms(pass.Satellite, ShortestSeconds))))];
        _openingsBySatellite =
            WindowIndex.ByKey(SatelliteCount, Openings.Select((opening, i) => (opening.Satellite, opening.Window, i)));
        (FixedSeconds, FixedLinkCount) = (fixedLinks.Sum(link => (long)link.Seconds), fixedLinks.Length);
        MeanOpeningSeconds = Openings.Select(opening => opening.Window.Seconds).DefaultIfEmpty(ShortestSeconds).Average();
        LeastHeldSeconds = ShortestSeconds
            + Openings.Select(opening => opening.Holds[0].TurnaroundSeconds).DefaultIfEmpty().Average();

        var left = demand.Quotas.Zip(demand.SecondsLinked(fixedLinks), (quota, linked) =>
            quota with { Seconds = (int)Math.Max(0, quota.Seconds - linked) }).ToList();
        FixedMet = left.Count(quota => quota.Seconds == 0);
        Quotas = [.. left.Where(quota => quota.Seconds > 0 && quota.Seconds <= SecondsInView(quota))];
        _bySatellite =
            WindowIndex.ByKey(_world.Satellites.Count, Quotas.Select((quota, i) => (quota.Satellite, quota.Period, i)));
    }

    /// <summary>Each opening holds an antenna, then a satellite.</summary>
    public Opening[] Openings { get; }

    IReadOnlyList<Opening> IDemandModel.Openings => Openings;

    public IEnumerable<Opening> Committed =>
        _demand.FixedLinks.Select(link => _finder.Commit(link, new LinkTerms(link.Satellite)));

    public int SubjectCount => SatelliteCount;

    /// <summary>For a method that plans this demand alone.</summary>
    public OpeningTable Table => field ??= new OpeningTable(_world, [this], _finder);

    /// <summary>
    /// Where a sweep meets nearly every quota, the walk only has to mend its links. Where quotas compete, it has to be hot
    /// enough to give one up for another.
    /// </summary>
    public WalkTuning Tuning => field ??= new(
        HotSeconds() / LeastHeldSeconds,
        QuotaTuning.ColdSeconds / LeastHeldSeconds,
        QuotaTuning.EpochMoves)
    {
        SharesSubjects = true,
    };

    /// <summary>Of <c>fitTR</c>, for each quota.</summary>
    public double PercentPerQuota => 100.0 / _demand.Quotas.Count;

    /// <summary>Of <c>fitGU</c>, for each second of a link.</summary>
    public double PercentPerSecond => 100 / _demand.OfferedSeconds;

    /// <summary>Those that history and pins leave unmet, and that could be met, with what they still need.</summary>
    public Quota[] Quotas { get; }

    public int ShortestSeconds { get; }

    /// <summary>How many quotas history and pins meet.</summary>
    public int FixedMet { get; }

    public int FixedLinkCount { get; }

    public long FixedSeconds { get; }

    public double MeanOpeningSeconds { get; }

    /// <summary>How long the shortest link holds a typical antenna.</summary>
    public double LeastHeldSeconds { get; }

    public int AntennaCount => _world.Antennas.Count;

    public int SatelliteCount => _world.Satellites.Count;

    /// <summary>What meeting a typical quota is worth, in seconds of link time.</summary>
    private double QuotaWorthSeconds =>
        QuotaTuning.QuotaLead * (Quotas.Select(quota => quota.Seconds).DefaultIfEmpty().Average() + LeastHeldSeconds);

    public double PercentOfQuotas(int count) => QuotaScores.Percent(count, _demand.Quotas.Count);

    /// <summary>A typical booking is the shortest link.</summary>
    public double UnitOf(Score score) =>
        score == QuotaScores.FitTR ? PercentPerQuota * LeastHeldSeconds / QuotaWorthSeconds
        : score == QuotaScores.Bookings ? LeastHeldSeconds / (QuotaTuning.BookingShare * MeanOpeningSeconds)
        : PercentPerSecond * LeastHeldSeconds;

    public IFormulation Formulate(PlanVariables plan, int demand) => new QuotaFormulation(_demand, this, plan, demand);

    public LooseProgram? Loosen() => TimeShares.Of(this);

    public DemandMoves CreateMoves(WorkingPlan plan, int demand) => new QuotaMoves(this, plan, demand);

    /// <summary>Positions in <see cref="Quotas"/>.</summary>
    public WindowIndex<int> QuotasOf(int satellite) => _bySatellite[satellite];

    public WindowIndex<int> OpeningsOf(int satellite) => _openingsBySatellite[satellite];

    /// <summary>The most that new links could add to a quota, with the antennas to itself.</summary>
    public int SecondsInView(Quota quota) =>
        new TimeSet(OpeningsOf(quota.Satellite).Overlapping(quota.Period).Select(opening => Openings[opening].Window))
            .SecondsWithin(quota.Period);

    private double HotSeconds() => Math.Max(
        Math.Max(QuotaTuning.ColdSeconds, QuotaTuning.LinkHeat * LeastHeldSeconds),
        DoQuotasCompete() ? QuotaTuning.QuotaHeat * QuotaWorthSeconds : 0);

    private bool DoQuotasCompete()
    {
        var plan = new WorkingPlan(_demand.Model.Table);
        new NetworkMoves(plan).Construct(new Rng(0));
        return ((QuotaLedger)plan.Demands[0].Ledger).Met < QuotaTuning.NearlyAll * Quotas.Length;
    }
}
