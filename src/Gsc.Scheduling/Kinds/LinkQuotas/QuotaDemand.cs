using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

internal sealed class QuotaDemand : Demand
{
    // In choosing among plans that meet as many quotas, a booking has to bring this share of a typical pass.
    private const double BookingWorth = 0.1;

    private readonly Lazy<QuotaModel> _model;
    private readonly Lazy<QuotaModel> _relaxed;

    public QuotaDemand(World world, Quota[] quotas, int shortestSeconds)
        : base(world)
    {
        (Quotas, ShortestSeconds) = (quotas, shortestSeconds);
        _model = new(() => new QuotaModel(this, OpeningFinder.For(this, Turns.Longest)));
        _relaxed = new(() => world.Antennas.Any(antenna => antenna.Slew is not null)
            ? new QuotaModel(this, OpeningFinder.For(this, Turns.Left))
            : Model);
    }

    public IReadOnlyList<Quota> Quotas { get; }

    /// <summary>The scenario's <c>minDuration</c>, and at least 1.</summary>
    public int ShortestSeconds { get; }

    /// <summary>What the methods that take this demand alone make their plans from.</summary>
    public QuotaModel Model => _model.Value;

    /// <summary>What bounds are drawn from: <see cref="Model"/>, with no time allowed for turning.</summary>
    public QuotaModel Relaxed => _relaxed.Value;

    /// <summary>All antennas for the whole horizon, which is 100 percent of <c>fitGU</c>.</summary>
    public double OfferedSeconds => (double)World.Antennas.Count * World.Horizon.LengthSeconds;

    public override bool MayBeCutTo(Link rest) => rest.Seconds >= ShortestSeconds;

    public override bool Remembers(Link past) =>
        Quotas.Any(quota => quota.Satellite == past.Satellite && quota.SecondsOf(past.Window) > 0);

    public override void Check(IReadOnlyList<Link> links, Breaches breaches)
    {
        var shortest = Durations.Format(ShortestSeconds);
        foreach (var link in links.Where(link => !link.Window.IsEmpty && !World.Commitments.IsFrozen(link)))
        {
            if (link.Seconds < ShortestSeconds)
            {
                breaches.Add("tooShort", link, $"lasts {Durations.Format(link.Seconds)}, and a link needs {shortest}");
            }
        }
    }

    public override IEnumerable<(Score Score, double Value)> Score(IReadOnlyList<Link> links)
    {
        var met = Quotas.Zip(SecondsLinked(links)).Count(entry => entry.Second >= entry.First.Seconds);
        var inPass = links.Count(link => World.Commitments.IsFrozen(link) || World.PassOf(link) >= 0);
        var clashing = Clashing(links, link => link.Antenna, Occupation)
            .Union(Clashing(links, link => link.Satellite, link => link.Window));
        return
        [
            (QuotaScores.FitTR, QuotaScores.Percent(met, Quotas.Count)),
            (QuotaScores.FitGU, QuotaScores.Percent(links.Sum(link => Math.Max(0L, link.Seconds)), OfferedSeconds)),
            (QuotaScores.FitAW, QuotaScores.Percent(inPass, links.Count)),
            (QuotaScores.FitCS, QuotaScores.Percent(links.Count - clashing.Count(), links.Count)),
            (QuotaScores.Bookings, links.Count),
        ];
    }

    /// <summary>What counts toward each quota.</summary>
    public long[] SecondsLinked(IEnumerable<Link> links)
    {
        var bySatellite = links.ToLookup(link => link.Satellite, link => link.Window);
        return [.. Quotas.Select(quota => bySatellite[quota.Satellite].Sum(link => (long)quota.SecondsOf(link)))];
    }

    public override IEnumerable<Omission> Omissions(IReadOnlyList<Link> links, Rivals rivals) =>
        new Shortfalls(this, links, rivals).All();

    /// <summary>Quotas come first, whatever they cost in idle time.</summary>
    public override double[] Merit(Func<Score, double> valueOf)
    {
        var bookingsPercent = 100 * valueOf(QuotaScores.Bookings) * BookingWorth * Model.MeanOpeningSeconds / OfferedSeconds;
        return [valueOf(QuotaScores.FitTR), valueOf(QuotaScores.FitGU) - bookingsPercent];
    }

    public override IDemandModel CreateModel(OpeningFinder finder) => new QuotaModel(this, finder);

    public override Link[] DecodeVersion1(int[] genes) => Model.Table.LinksOf(PlanGenes.Read(genes));

    protected override IEnumerable<ProvenBound> FindCheapBounds() => QuotaBounds.Of(this);

    protected override IEnumerable<PinPlace> PlacesOf(Link pin) =>
        base.PlacesOf(pin).Select(place => place with { ShortestSeconds = Math.Min(pin.Seconds, ShortestSeconds) });

    /// <summary>The positions of the links that overlap another in their row, unless both are history.</summary>
    private IEnumerable<int> Clashing(IReadOnlyList<Link> links, Func<Link, int> rowOf, Func<Link, TimeWindow> timeOf)
    {
        foreach (var row in links.Index().GroupBy(entry => rowOf(entry.Item)))
        {
            var holder = row.First();
            foreach (var next in row.Skip(1))
            {
                if (timeOf(holder.Item).End > timeOf(next.Item).Start && !World.Commitments.IsFrozen(next.Item))
                {
                    yield return holder.Index;
                    yield return next.Index;
                }

                holder = timeOf(next.Item).End > timeOf(holder.Item).End ? next : holder;
            }
        }
    }
}
