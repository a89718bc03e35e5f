using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>
/// The rules on how a request's pieces add up. Within a move a request may have too little, until it is settled.
/// </summary>
internal sealed class RequestPieces(RequestModel model, RequestLedger ledger, WorkingPlan plan, int demand)
{
    private readonly Timeline _timeline = plan.Timeline;

    /// <summary>How long a further piece must be, and how long it should be. Null where the request can take none.</summary>
    public (int Least, int Wanted)? Next(int task)
    {
        ref var remainder = ref model.Remainders[task];
        var (count, lacking) = (ledger.PieceCount(task), ledger.Lacking(task));
        if (count == 0)
        {
            return (remainder.ShortestSeconds, remainder.MostSeconds);
        }

        var hasRoom = lacking > 0 && (count + 1L) * remainder.PieceSeconds <= remainder.MostSeconds
            && ledger.Granted(task) >= remainder.PieceSeconds;
        return hasRoom ? (remainder.PieceSeconds, Math.Max(remainder.PieceSeconds, lacking)) : null;
    }

    /// <summary>After a new piece, cuts a request's pieces by what it has too much.</summary>
    public void CutExcess(int task)
    {
        var pieces = _timeline.PiecesOf(demand, task);
        for (var i = 0; i < pieces.Count && ledger.Lacking(task) < 0; i++)
        {
            var spare = _timeline[pieces[i]].Time.Seconds - model.Remainders[task].PieceSeconds;
            plan.Cut(pieces[i], Math.Min(spare, -ledger.Lacking(task)), Side.Later);
        }
    }

    /// <summary>How much shorter a piece could be, with its request still served.</summary>
    public int SpareSeconds(int piece)
    {
        var task = _timeline.OpeningOf(piece).Task;
        ref var remainder = ref model.Remainders[task];
        var spare = ledger.Granted(task) - remainder.LeastSeconds;
        return ledger.PieceCount(task) == 1 ? spare : Math.Min(spare, _timeline[piece].Time.Seconds - remainder.PieceSeconds);
    }

    public bool AreValid(int task)
    {
        ref var remainder = ref model.Remainders[task];
        var isValid = ledger.Granted(task) >= remainder.LeastSeconds && ledger.Granted(task) <= remainder.MostSeconds;
        foreach (var piece in _timeline.PiecesOf(demand, task))
        {
            isValid &= ledger.PieceCount(task) == 1 || _timeline[piece].Time.Seconds >= remainder.PieceSeconds;
        }

        return isValid;
    }
}
