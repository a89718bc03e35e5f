using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.HeadStarts;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TaskRequests.Search;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>Requests as every method sees them: a remainder for each, and openings that already keep all shared rules.</summary>
internal sealed class RequestModel : IDemandModel, IPackable
{
    private readonly RequestDemand _demand;
    private readonly OpeningFinder _finder;
    private readonly bool _keepsPiecesApart;
    private readonly int _firstOwnRow;

    /// <param name="keepsPiecesApart">Whether a request's pieces may not overlap even where it has no satellite.</param>
    public RequestModel(RequestDemand demand, OpeningFinder finder, bool keepsPiecesApart = true)
    {
        (_demand, _finder, _keepsPiecesApart) = (demand, finder, keepsPiecesApart);
        _firstOwnRow = finder.AddRows(demand.Requests.Any(NeedsOwnRow) ? demand.Requests.Count : 0);
        var fixedOfTask = demand.FixedLinks.ToLookup(link => link.Task);
        var owners = new Dictionary<int, int>();
        var openings = new List<Opening>();
        Remainders = new Remainder[demand.Requests.Count];
        foreach (var (task, request) in demand.Requests.Index())
        {
            owners.TryAdd(request.Satellite, owners.Count);
            var remainder = RemainderOf(request, owners[request.Satellite], [.. fixedOfTask[task]]);
            var own = OpeningsOf(task, remainder, fixedOfTask[task]);
            Remainders[task] = remainder with { FirstOpening = openings.Count, OpeningCount = own.Count };
            openings.AddRange(own);
        }

        Openings = openings;
        Open = [.. Enumerable.Range(0, Remainders.Length).Where(task => Remainders[task].OpeningCount > 0)];
        MeanSeconds = Open.Select(task => Remainders[task].MostSeconds).DefaultIfEmpty(1).Average();
        FixedProfit = demand.Requests.Where((_, task) => Remainders[task].IsServed).Sum(request => request.Profit);
        FixedScheduled = Remainders.Count(remainder => remainder.IsServed);
        IsFlexible = Open.Any(task => Remainders[task].MaySplit || Remainders[task].LeastSeconds < Remainders[task].MostSeconds);
        Owners = [.. Remainders.Index().GroupBy(entry => entry.Item.Owner).Select(own =>
            (own.Sum(entry => entry.Item.FixedSeconds), own.Sum(entry => (long)demand.Requests[entry.Index].MostSeconds)))];
    }

    /// <summary>One for each request, in their order, which an opening's task counts.</summary>
    public Remainder[] Remainders { get; }

    /// <summary>The requests that have an opening.</summary>
    public int[] Open { get; }

    public IReadOnlyList<Opening> Openings { get; }

    public IEnumerable<Opening> Committed => _demand.FixedLinks.Select(link => _finder.Commit(link, TermsOf(link.Task)));

    public int SubjectCount => Remainders.Length;

    /// <summary>For a method that plans this demand alone.</summary>
    public OpeningTable Table => field ??= new OpeningTable(World, [this], _finder);

    /// <summary>It is cold enough, in the end, to tell the least profit from none.</summary>
    public WalkTuning Tuning => field ??= new WalkTuning(
        RequestTuning.Hot,
        Math.Clamp(Profits.Min() / Profits.Average() / 10, RequestTuning.Coldest, RequestTuning.Cold),
        EpochMoves);

    public double HopelessRise => RequestTuning.HopelessRise;

    /// <summary>Where time is scarce, for the search. Null where nothing is known of that.</summary>
    public TimePrices? Prices { get; init; }

    /// <summary>What a request asks for, on average.</summary>
    public double MeanSeconds { get; }

    /// <summary>For each satellite, the seconds that history and pins grant it, and those that it asks for.</summary>
    public (long Granted, long Asked)[] Owners { get; }

    public double FixedProfit { get; }

    public int FixedScheduled { get; }

    /// <summary>Whether the length of any piece is a choice.</summary>
    public bool IsFlexible { get; }

    /// <summary>
    /// Whether the demand's own model forbids more than the rules do: it allows for the longest turn of an antenna
    /// that has slew rates, and
    /// keeps the pieces of a request apart in time even where no satellite does.
    /// </summary>
    public bool IsCautious =>
        World.Antennas.Any(antenna => antenna.Slew is not null) || _demand.Requests.Any(NeedsOwnRow);

    /// <summary>Those above zero that are still to be earned; just 1 where there is none.</summary>
    public IEnumerable<double> Profits =>
        Open.Select(task => Remainders[task].Profit).Where(profit => profit > 0).DefaultIfEmpty(1);

    private World World => _demand.World;

    /// <summary>A move's cost follows the number of openings in which a displaced request looks for a place.</summary>
    private long EpochMoves => (long)(RequestTuning.LooksPerEpoch / (IsFlexible ? 2 : 1)
        / Open.Select(task => Math.Min(Remainders[task].OpeningCount, MoveTuning.EnoughOpenings)).DefaultIfEmpty(1).Average());

    public PackingTerms? PackingFor(Score? objective)
    {
        Func<Remainder, double>? worthOf = objective is null ? _ => 0
            : objective == RequestScores.Profit ? remainder => remainder.Profit
            : objective == RequestScores.Scheduled ? remainder => remainder.IsServed ? 0 : 1
            : objective == RequestScores.Hours ? remainder => Seconds.ToHours(remainder.MostSeconds)
            : null;
        return worthOf is null || IsFlexible ? null : new PackingTerms(
            opening => worthOf(Remainders[opening.Task]),
            opening => opening.Task,
            Array.ConvertAll(Remainders, remainder => new RowLimits(remainder.IsOwed ? 1 : 0, 1)));
    }

    public double UnitOf(Score score)
    {
        // A typical request lowers the root mean square by its share of all that is asked. Its owner's share falls by more,
        // but is seldom the worst.
        var shareOfAll = MeanSeconds / Owners.Sum(owner => owner.Asked);
        return score == RequestScores.Profit ? Profits.Average()
            : score == RequestScores.Hours ? Seconds.ToHours(MeanSeconds)
            : score == RequestScores.UnmetRms ? shareOfAll
            : score == RequestScores.UnmetMax ? shareOfAll * Math.Sqrt(Owners.Length)
            : 1;
    }

    public bool IsSeparable(IEnumerable<Score> scores) =>
        !scores.Any(score => score == RequestScores.UnmetRms || score == RequestScores.UnmetMax);

    public int TypicalSeconds(Opening opening) => Remainders[opening.Task].LeastSeconds;

    public IFormulation Formulate(PlanVariables plan, int demand) => new RequestFormulation(_demand, this, plan, demand);

    public DemandMoves CreateMoves(WorkingPlan plan, int demand) => new RequestMoves(this, plan, demand);

    public static bool NeedsOwnRow(Request request) => request is { Satellite: Link.None, ShortestPieceSeconds: not null };

    private Remainder RemainderOf(Request request, int owner, Link[] fixedLinks)
    {
        var (least, most, piece) = (request.LeastSeconds, request.MostSeconds, request.ShortestPieceSeconds ?? Remainder.Unsplit);
        var granted = RequestRules.SecondsOf(fixedLinks);
        var isServed = granted >= least;
        if (fixedLinks.Length > 0)
        {
            least = (int)Math.Max(piece, least - granted);
            most = fixedLinks.All(link => link.Seconds >= piece) ? (int)Math.Max(0, most - granted) : 0;
        }

        return new Remainder(owner, isServed ? 0 : request.Profit, least, most, 2 * piece <= most ? piece : Remainder.Unsplit)
        {
            FixedSeconds = granted,
            IsServed = isServed,
            IsOwed = !isServed && !fixedLinks.All(World.Commitments.IsFrozen),
        };
    }

    private LinkTerms TermsOf(int task) => new(task)
    {
        Task = task,
        SetupSeconds = _demand.Requests[task].SetupSeconds,
        TeardownSeconds = _demand.Requests[task].TeardownSeconds,
    };

    private List<Opening> OpeningsOf(int task, Remainder remainder, IEnumerable<Link> fixedLinks)
    {
        var request = _demand.Requests[task];
        var terms = TermsOf(task) with
        {
            ShortestSeconds = remainder.ShortestSeconds,
            OwnHold = NeedsOwnRow(request) && _keepsPiecesApart ? new Hold(_firstOwnRow + task, 0, 0) : null,
        };
        var taken = terms.OwnHold is null ? TimeSet.Empty : new TimeSet(fixedLinks.Select(link => link.Window));
        var openings = _demand.WindowsOf(request)
            .Where(window => remainder.LeastSeconds <= remainder.MostSeconds && _demand.CanServe(request, window))
            .SelectMany(window => taken.GapsWithin(window.Time), (window, time) => window with { Time = time })
            .SelectMany(part => _finder.Find(request.Satellite, part.Antennas, part.Time, terms))
            .OrderBy(opening => opening.Window.Start)
            .ToList();
        return openings.Sum(opening => (long)opening.Window.Seconds) >= remainder.LeastSeconds ? openings : [];
    }
}
