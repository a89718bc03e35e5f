using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>Requests as every method sees them: a wish for each, and openings that already keep all shared rules.</summary>
internal sealed class RequestModel
{
    private readonly RequestDemand _demand;
    private readonly OpeningFinder _finder;
    private readonly bool _isRelaxed;

    /// <param name="isRelaxed">Leaves out what <see cref="IsCautious"/> tells of.</param>
    public RequestModel(RequestDemand demand, bool isRelaxed)
    {
        Link[] fixedLinks = [.. demand.World.Commitments.Frozen, .. RequestPins.Place(demand)];
        (_demand, _isRelaxed, _finder) = (demand, isRelaxed, new OpeningFinder(demand, fixedLinks, isRelaxed));

        var fixedOfTask = fixedLinks.ToLookup(link => link.Task);
        var owners = new Dictionary<int, int>();
        var openings = new List<Opening>();
        Wishes = new Wish[demand.Requests.Count];
        foreach (var (task, request) in demand.Requests.Index())
        {
            owners.TryAdd(request.Satellite, owners.Count);
            var wish = WishOf(request, owners[request.Satellite], [.. fixedOfTask[task]]);
            var own = OpeningsOf(task, wish, fixedOfTask[task]);
            Wishes[task] = wish with { FirstOpening = openings.Count, OpeningCount = own.Count };
            openings.AddRange(own);
        }

        Table = new OpeningTable(demand.World, [.. openings], fixedLinks);
        Open = [.. Enumerable.Range(0, Wishes.Length).Where(task => Wishes[task].OpeningCount > 0)];
        FixedProfit = demand.Requests.Where((_, task) => Wishes[task].IsServed).Sum(request => request.Profit);
        FixedScheduled = Wishes.Count(wish => wish.IsServed);
        IsFlexible = Open.Any(task => Wishes[task].MaySplit || Wishes[task].LeastSeconds < Wishes[task].MostSeconds);
        Owners = [.. Wishes.Index().GroupBy(entry => entry.Item.Owner).Select(own =>
            (own.Sum(entry => entry.Item.FixedSeconds), own.Sum(entry => (long)demand.Requests[entry.Index].MostSeconds)))];
    }

    /// <summary>One for each request, in their order, which an opening's task counts.</summary>
    public Wish[] Wishes { get; }

    /// <summary>The requests that have an opening.</summary>
    public int[] Open { get; }

    public OpeningTable Table { get; }

    /// <summary>For each satellite, the seconds that history and pins grant it, and those that it asks for.</summary>
    public (long Granted, long Asked)[] Owners { get; }

    public double FixedProfit { get; }

    public int FixedScheduled { get; }

    /// <summary>Whether the length of any piece is a choice.</summary>
    public bool IsFlexible { get; }

    /// <summary>
    /// Whether it forbids more than the rules do: it allows for the longest turn of an antenna that has slew rates, and
    /// keeps the pieces of a request apart in time even where no satellite does.
    /// </summary>
    public bool IsCautious =>
        World.Antennas.Any(antenna => antenna.Slew is not null) || _demand.Requests.Any(NeedsOwnRow);

    /// <summary>Those above zero that are still to be earned; just 1 where there is none.</summary>
    public IEnumerable<double> Profits => Open.Select(task => Wishes[task].Profit).Where(profit => profit > 0).DefaultIfEmpty(1);

    private World World => _demand.World;

    private static bool NeedsOwnRow(Request request) => request is { Satellite: Link.None, ShortestPieceSeconds: not null };

    private Wish WishOf(Request request, int owner, Link[] fixedLinks)
    {
        var (least, most, piece) = (request.LeastSeconds, request.MostSeconds, request.ShortestPieceSeconds ?? Wish.Unsplit);
        var granted = RequestRules.SecondsOf(fixedLinks);
        var isServed = granted >= least;
        if (fixedLinks.Length > 0)
        {
            least = (int)Math.Max(piece, least - granted);
            most = fixedLinks.All(link => link.Seconds >= piece) ? (int)Math.Max(0, most - granted) : 0;
        }

        return new Wish(owner, isServed ? 0 : request.Profit, least, most, 2 * piece <= most ? piece : Wish.Unsplit)
        {
            FixedSeconds = granted,
            IsServed = isServed,
            IsOwed = !isServed && !fixedLinks.All(World.Commitments.IsFrozen),
        };
    }

    private List<Opening> OpeningsOf(int task, Wish wish, IEnumerable<Link> fixedLinks)
    {
        var request = _demand.Requests[task];
        var hasOwnRow = NeedsOwnRow(request) && !_isRelaxed;
        var taken = hasOwnRow ? new TimeSet(fixedLinks.Select(link => link.Window)) : TimeSet.Empty;
        var ownClaim = new Claim(OpeningFinder.RowOfSatellite(World, World.Satellites.Count + task), 0, 0);
        var turnaround = (request.SetupSeconds, request.TeardownSeconds);
        var openings = _demand.WindowsOf(request)
            .Where(window => wish.LeastSeconds <= wish.MostSeconds && _demand.CanServe(request, window))
            .SelectMany(window => taken.GapsWithin(window.Time), (window, time) => window with { Time = time })
            .SelectMany(part => _finder.Find(task, request.Satellite, part.Antennas, part.Time, wish.ShortestSeconds, turnaround))
            .Select(opening => hasOwnRow ? opening with { Claims = [.. opening.Claims, ownClaim] } : opening)
            .OrderBy(opening => opening.Window.Start)
            .ToList();
        return openings.Sum(opening => (long)opening.Window.Seconds) >= wish.LeastSeconds ? openings : [];
    }
}
