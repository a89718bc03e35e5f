using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.TaskRequests.Search;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>
/// The constructive heuristic of Ou et al., "Deep reinforcement learning method for satellite range scheduling problem"
/// (2023): each request in turn takes the earliest time that is free, and is never moved. It serves one thread.
/// </summary>
public sealed class GreedyScheduler
{
    public const int AnyAntenna = -1;

    private readonly RequestModel _model;
    private readonly WorkingPlan _plan;
    private readonly RequestMoves _moves;
    private readonly Gap _gap;

    /// <summary>It starts from what a replan can keep, and from what pins oblige it to add.</summary>
    internal GreedyScheduler(RequestModel model)
    {
        (_model, _plan) = (model, new WorkingPlan(model.Table));
        _moves = (RequestMoves)_plan.Demands[0];
        _gap = new Gap(_plan.Timeline);
        ProfitOrder = [.. model.Open.OrderByDescending(task => model.Remainders[task].Profit)];
        new NetworkMoves(_plan).Begin(new(0));
    }

    /// <summary>The requests that have an opening, the most profitable first.</summary>
    public int[] ProfitOrder { get; }

    /// <summary>Of the requests that were placed, without those that history and pins serve.</summary>
    public double Profit => _moves.Ledger.Profit;

    /// <summary>The plan so far, to look at.</summary>
    public Timeline Timeline => _plan.Timeline;

    /// <summary>One for each request, in their order.</summary>
    public IReadOnlyList<Remainder> Remainders => _model.Remainders;

    /// <summary>Of the requests that can still earn something.</summary>
    public double MeanProfit => _model.Profits.Average();

    internal RequestLedger Ledger => _moves.Ledger;

    /// <param name="network">Its only demand is one of requests.</param>
    public static GreedyScheduler For(Network network) => new(network.Only<RequestDemand>().Model);

    public bool IsPlaced(int task) => _moves.Ledger.Granted(task) > 0;

    /// <summary>Goes back to the start.</summary>
    public void Reset() => Timeline.Undo();

    /// <param name="antennaOfTask">The antenna that each request is assigned to. Any will do where it is empty.</param>
    public void PlaceAll(ReadOnlySpan<int> order, ReadOnlySpan<int> antennaOfTask = default)
    {
        foreach (var task in order)
        {
            TryPlace(task, antennaOfTask.IsEmpty ? AnyAntenna : antennaOfTask[task]);
        }
    }

    /// <summary>In one piece where it can, else in several. An array counts for each of its antennas.</summary>
    internal bool TryPlace(int task, int antenna = AnyAntenna)
    {
        if (IsPlaced(task))
        {
            return false;
        }

        var remainder = _model.Remainders[task];
        if (Earliest(task, antenna, remainder.LeastSeconds, remainder.MostSeconds) is { } whole)
        {
            Timeline.Add(whole.Opening, whole.Window);
            return true;
        }

        while (_moves.Ledger.Granted(task) < remainder.LeastSeconds
            && _moves.Pieces.Next(task) is { } size
            && Earliest(task, antenna, remainder.PieceSeconds, size.Wanted) is { } piece)
        {
            Timeline.Add(piece.Opening, piece.Window);
            _moves.Pieces.CutExcess(task);
        }

        _moves.Settle(task);
        _plan.Vacancies.Clear();
        return IsPlaced(task);
    }

    /// <summary>
    /// The earliest free time of at least <paramref name="leastSeconds"/>, cut to <paramref name="mostSeconds"/>.
    /// </summary>
    internal PlacedLink? Earliest(int task, int antenna, int leastSeconds, int mostSeconds)
    {
        PlacedLink? earliest = null;
        var remainder = _model.Remainders[task];
        for (var position = remainder.FirstOpening; position < remainder.FirstOpening + remainder.OpeningCount; position++)
        {
            var opening = _model.Table.Openings[position];
            var limit = earliest?.Window.Start ?? int.MaxValue;
            if (opening.Window.Start >= limit || (antenna != AnyAntenna && !opening.Antennas.Contains(antenna)))
            {
                continue;
            }

            _gap.Seek(opening, opening.Window.Start);
            var free = _gap.Free(opening.Window);
            while (free.Seconds < leastSeconds && _gap.Advance(opening.Window.End))
            {
                free = _gap.Free(opening.Window);
            }

            if (free.Seconds >= leastSeconds && free.Start < limit)
            {
                earliest = new PlacedLink(position, free with { End = Math.Min(free.End, free.Start + mostSeconds) });
            }
        }

        return earliest;
    }

    /// <summary>The whole plan, with its history and its pins.</summary>
    public Link[] Links() => _model.Table.LinksOf(Timeline.Placements());
}
