using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TaskRequests.Bounds;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TaskRequests;

internal sealed class RequestDemand : Demand
{
    private const int MostNamedInNote = 10;

    private readonly Lazy<RequestModel> _model;
    private readonly Lazy<RequestModel> _relaxed;
    private readonly Lazy<TimeMarket?> _market;

    public RequestDemand(World world, Request[] requests)
        : base(world)
    {
        Requests = requests;
        _model = new(() => new RequestModel(this, OpeningFinder.For(this, Turns.Longest)));
        _relaxed = new(() => Model.IsCautious ? new RequestModel(this, OpeningFinder.For(this, Turns.Left), false) : Model);
        _market = new(() => TimeMarket.Settle(Relaxed, OpeningFinder.RowOfSatellite(world, world.Satellites.Count)));
    }

    /// <summary>A link's task is a position in this list.</summary>
    public IReadOnlyList<Request> Requests { get; }

    /// <summary>What the methods that take this demand alone make their plans from.</summary>
    public RequestModel Model => _model.Value;

    /// <summary>What bounds are drawn from: <see cref="Model"/>, without its caution.</summary>
    public RequestModel Relaxed => _relaxed.Value;

    public override IEnumerable<string> Notes
    {
        get
        {
            var ids = Requests.Where((one, i) => !one.WasServed && Model.Remainders[i] is { OpeningCount: 0, FixedSeconds: 0 })
                .Select(one => one.Id).ToList();
            return ids.Count == 0
                ? []
                : [$"No window can hold {Phrases.List(ids, MostNamedInNote)}. Each plan's omissions say why."];
        }
    }

    /// <summary>A request's own windows, or else its satellite's passes at each antenna, cut to its period.</summary>
    public IEnumerable<ServiceWindow> WindowsOf(Request request)
    {
        var windows = request.UsesPasses
            ? World.Passes.PositionsOf(request.Satellite).Select(position => World.Passes[position])
                .SelectMany(pass => World.Sites[pass.Site].Antennas.Select(antenna => new ServiceWindow([antenna], pass.Window)))
            : request.Windows;
        return windows.Select(window => window with { Time = window.Time.Intersect(request.Period) })
            .Where(window => !window.Time.IsEmpty);
    }

    public bool CanServe(Request request, ServiceWindow window) =>
        window.Antennas.All(
            antenna => World.CanServe(antenna, request.Satellite) && World.Antennas[antenna].Offers(request.Needs));

    public override TimeWindow Occupation(Link link) => link.Window.Widen(
        Requests[link.Task].SetupSeconds ?? World.Antennas[link.Antenna].SetupSeconds,
        Requests[link.Task].TeardownSeconds ?? World.Antennas[link.Antenna].TeardownSeconds);

    public override IEnumerable<string> NeedsOf(Link link) => Requests[link.Task].Needs;

    public override bool NeedsPass(Link link) => Requests[link.Task].UsesPasses;

    public override bool AreOneArray(Link a, Link b) => a.Task == b.Task && a.Window == b.Window;

    public override bool MayBeCutTo(Link rest) =>
        rest.Seconds >= Math.Min(Requests[rest.Task].LeastSeconds, Requests[rest.Task].ShortestPieceSeconds ?? int.MaxValue);

    public override void Check(IReadOnlyList<Link> links, Breaches breaches) => new RequestRules(this, breaches).Check(links);

    public override IEnumerable<(Score Score, double Value)> Score(IReadOnlyList<Link> links)
    {
        var byTask = links.ToLookup(link => link.Task);
        var grants = Requests.Select((request, task) => (Request: request, Seconds: RequestRules.SecondsOf(byTask[task])))
            .ToList();
        var served = grants.Where(grant => grant.Seconds >= grant.Request.LeastSeconds).ToList();
        var owners = grants.GroupBy(grant => grant.Request.Satellite)
            .Select(own => (own.Sum(grant => grant.Seconds), own.Sum(grant => (long)grant.Request.MostSeconds)));
        return RequestScores.Of(served.Sum(grant => grant.Request.Profit), served.Count, [.. owners]);
    }

    public override IEnumerable<Omission> Omissions(IReadOnlyList<Link> links, Rivals rivals) =>
        new Refusals(this, links, rivals).All();

    /// <summary>A pinned piece may be too little, where the search can add others.</summary>
    public override bool MayBeMended(Breach breach) =>
        breach.Rule == RequestRules.TooShort && Relaxed.Remainders[breach.Links[0].Task].OpeningCount > 0;

    public override IDemandModel CreateModel(OpeningFinder finder) =>
        new RequestModel(this, finder) { Prices = _market.Value?.Prices };

    public override Link[] DecodeVersion1(int[] genes) => Model.Table.LinksOf(PlanGenes.Read(genes));

    protected override IEnumerable<ProvenBound> FindCheapBounds() => RequestBounds.Of(Relaxed, _market.Value);

    protected override IEnumerable<PinPlace> PlacesOf(Link pin)
    {
        var request = Requests[pin.Task];
        var shortest = Math.Min(pin.Seconds, Math.Max(request.LeastSeconds, request.ShortestPieceSeconds ?? 0));
        return WindowsOf(request).Select(window => new PinPlace(window.Antennas, window.Time, shortest));
    }
}
