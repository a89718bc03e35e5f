using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.TaskRequests.Search;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>
/// The constructive heuristic of Ou et al., "Deep reinforcement learning method for satellite range scheduling problem"
/// (2023): each request in turn takes the earliest time that is free, and is never moved. It serves one thread.
/// </summary>
internal sealed class GreedyScheduler
{
    public const int AnyAntenna = -1;

    private readonly RequestModel _model;
    private readonly Draft _draft;
    private readonly Gap _gap;

    /// <summary>It starts from what a replan can keep, and from what pins oblige it to add.</summary>
    public GreedyScheduler(RequestModel model)
    {
        (_model, _draft) = (model, new Draft(model));
        _gap = new Gap(_draft.Timeline);
        ProfitOrder = [.. model.Open.OrderByDescending(task => model.Wishes[task].Profit)];
        new RequestMoves(_draft).Begin(new(0));
        _draft.Timeline.Keep();
    }

    /// <summary>The requests that have an opening, the most profitable first.</summary>
    public int[] ProfitOrder { get; }

    /// <summary>Of the requests that were placed, without those that history and pins serve.</summary>
    public double Profit => _draft.Ledger.Profit;

    /// <summary>The plan so far, to look at.</summary>
    public Timeline Timeline => _draft.Timeline;

    public RequestLedger Ledger => _draft.Ledger;

    public bool IsPlaced(int task) => _draft.Ledger.Granted(task) > 0;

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
    public bool TryPlace(int task, int antenna = AnyAntenna)
    {
        if (IsPlaced(task))
        {
            return false;
        }

        var wish = _model.Wishes[task];
        if (Earliest(task, antenna, wish.LeastSeconds, wish.MostSeconds) is { } whole)
        {
            Timeline.Add(whole.Opening, whole.Window);
            return true;
        }

        while (_draft.Ledger.Granted(task) < wish.LeastSeconds
            && _draft.NextPiece(task) is { } size
            && Earliest(task, antenna, wish.PieceSeconds, size.Wanted) is { } piece)
        {
            _draft.Add(piece.Opening, piece.Window);
        }

        _draft.Settle(task);
        _draft.Vacancies.Clear();
        return IsPlaced(task);
    }

    /// <summary>
    /// The earliest free time of at least <paramref name="leastSeconds"/>, cut to <paramref name="mostSeconds"/>.
    /// </summary>
    public PlacedLink? Earliest(int task, int antenna, int leastSeconds, int mostSeconds)
    {
        PlacedLink? earliest = null;
        var wish = _model.Wishes[task];
        for (var position = wish.FirstOpening; position < wish.FirstOpening + wish.OpeningCount; position++)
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
