using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.DataDownlink.Answers;
using Gsc.Scheduling.Kinds.DataDownlink.Bounds;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;
using Gsc.Scheduling.Kinds.DataDownlink.Search;
using Gsc.Search.Problems;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.DataDownlink;

/// <summary>The rules and scores of a data downlink, in plain code.</summary>
internal sealed class DownlinkDemand(World world, DownlinkTerms terms) : Demand(world)
{
    public DownlinkTerms Terms => terms;

    /// <summary>The satellites that a rule selects.</summary>
    public IEnumerable<int> Fleet => Enumerable.Range(0, terms.Recorders.Length).Where(one => terms.Recorders[one].IsSelected);

    /// <summary>All that is on board at the start, or arrives in the horizon.</summary>
    public double TotalMegabits { get; } = terms.Recorders.Sum(recorder => recorder.MegabitsBefore(world.Horizon.LengthSeconds));

    public override IEnumerable<string> Notes => terms.Recorders.Count(recorder => recorder.IsCarriedOver) is > 0 and var count
        ? [$"The old plan gives the first fill of {count} of the recorders, in place of initialGigabytes."]
        : [];

    /// <summary>The passes that a pin or history has.</summary>
    private HashSet<int> TakenPasses => field ??= [.. FixedLinks.Select(PassOf)];

    private int[] FirstRows => field ??= World.Passes.FirstRows();

    /// <summary>The position of the pass that a row is of. Rows that overlap are one pass, as where exports are joined.</summary>
    public int PassOf(int row) => row < 0 ? row : FirstRows[row];

    public int PassOf(Link link) => PassOf(World.PassAround(link));

    /// <param name="own">Its subject is the satellite.</param>
    public IEnumerable<Opening> OpeningsOf(OpeningFinder finder, LinkTerms own) =>
        from row in World.Passes.PositionsOf(own.Subject)
        where !TakenPasses.Contains(PassOf(row))
        from antenna in World.Sites[World.Passes[row].Site].Antennas
        where World.CanServe(antenna, own.Subject)
        from opening in finder.Find(own.Subject, antenna, World.Passes[row].Window, own with { Pass = PassOf(row) })
        select opening;

    public double RateMbpsOf(int satellite, int antenna) =>
        Math.Min(terms.Recorders[satellite].RateMbps, World.Antennas[antenna].RateMbps);

    /// <param name="row">The satellite's links, in order of time.</param>
    public RecorderHistory HistoryOf(int satellite, IEnumerable<Link> row) => new(
        terms.Recorders[satellite],
        row.Select(link => new Drain(link.Window.Widen(-terms.LockSeconds, 0), RateMbpsOf(satellite, link.Antenna))),
        World.Horizon.LengthSeconds);

    public override bool MayBeCutTo(Link rest) => rest.Seconds >= terms.ShortestSeconds;

    public override void Check(IReadOnlyList<Link> links, Breaches breaches)
    {
        foreach (var link in links.Where(IsNew))
        {
            if (!terms.Recorders[link.Satellite].IsSelected)
            {
                breaches.Add("noRule", link, "is of a satellite that no rule selects");
            }

            if (!link.Window.IsEmpty && link.Seconds < terms.ShortestSeconds)
            {
                var (lasts, least) = (Durations.Format(link.Seconds), Durations.Format(terms.ShortestSeconds));
                breaches.Add("minDuration", link, $"lasts {lasts}, and the least is {least}");
            }
        }

        foreach (var bookings in links.GroupBy(PassOf).Where(bookings => bookings.Key >= 0))
        {
            CheckOneInPass(bookings, breaches);
        }
    }

    public override IEnumerable<(Score Score, double Value)> Score(IReadOnlyList<Link> links)
    {
        var rows = links.ToLookup(link => link.Satellite);
        var totals = Fleet.Select(satellite => HistoryOf(satellite, rows[satellite]))
            .Select(history => (history.End, history.MegabitSeconds))
            .ToList();
        var (delivered, left) = (totals.Sum(one => one.End.Delivered), totals.Sum(one => one.End.Fill));
        var latency = DownlinkScores.MeanLatencyOf(totals.Sum(one => one.MegabitSeconds), delivered + left);
        yield return (DownlinkScores.Violations, Shortfall.AllIn(World, terms.Needs, links).Sum(one => one.Violations));
        yield return (DownlinkScores.Delivered, Megabits.ToGigabytes(delivered));
        yield return (DownlinkScores.Lost, Megabits.ToGigabytes(totals.Sum(one => one.End.Lost)));
        yield return (DownlinkScores.MeanLatency, latency);
    }

    public override IEnumerable<Omission> Omissions(IReadOnlyList<Link> links, Rivals rivals) =>
        new LossReasons(this, links, rivals).Find();

    public override void Describe(IReadOnlyList<Link> links, IReadOnlyList<Booking> bookings, Plan plan) =>
        plan.Downlinks.Add(new OutcomeWriter(this).Write(links, bookings));

    public override bool WeighsSitesBy(Score score) => true;

    /// <summary>The most data, and then the freshest. Where that has a price, the objectives' balance decides.</summary>
    public override double[]? Merit(Func<Score, double> valueOf) =>
        World.HasPrices ? null : [Math.Round(valueOf(DownlinkScores.Delivered), 6), -valueOf(DownlinkScores.MeanLatency)];

    public override IDemandModel CreateModel(OpeningFinder finder) => new DownlinkModel(this, finder);

    protected override IEnumerable<ProvenBound> FindCheapBounds() => DownlinkBounds.Of(this);
}
