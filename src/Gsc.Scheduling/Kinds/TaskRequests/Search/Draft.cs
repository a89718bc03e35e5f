using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>A plan of requests in the making. Within a move a request may have too little, until it is settled.</summary>
internal sealed class Draft
{
    public Draft(RequestModel model)
    {
        (Model, Ledger) = (model, new RequestLedger(model));
        Timeline = new Timeline(model.Table, Ledger);
    }

    public RequestModel Model { get; }

    public RequestLedger Ledger { get; }

    public Timeline Timeline { get; }

    /// <summary>Times that were given up, and that others may want.</summary>
    public List<PlacedLink> Vacancies { get; } = [];

    /// <summary>How long a further piece must be, and how long it should be. Null where the request can take none.</summary>
    public (int Least, int Wanted)? NextPiece(int task)
    {
        ref var wish = ref Model.Wishes[task];
        var (count, lacking) = (Ledger.PiecesOf(task).Count, Ledger.Lacking(task));
        if (count == 0)
        {
            return (wish.ShortestSeconds, wish.MostSeconds);
        }

        var hasRoom = lacking > 0 && (count + 1L) * wish.PieceSeconds <= wish.MostSeconds
            && Ledger.Granted(task) >= wish.PieceSeconds;
        return hasRoom ? (wish.PieceSeconds, Math.Max(wish.PieceSeconds, lacking)) : null;
    }

    /// <summary>Adds a piece in free time, and cuts the request's other pieces by what it then has too much.</summary>
    public void Add(int opening, TimeWindow time)
    {
        Timeline.Add(opening, time);
        var task = Ledger.TaskOf(opening);
        var pieces = Ledger.PiecesOf(task);
        for (var i = 0; i < pieces.Count && Ledger.Lacking(task) < 0; i++)
        {
            var spare = Timeline[pieces[i]].Time.Seconds - Model.Wishes[task].PieceSeconds;
            Cut(pieces[i], Math.Min(spare, -Ledger.Lacking(task)), Side.Later);
        }
    }

    /// <summary>How much shorter a piece could be, with its request still served.</summary>
    public int SpareSeconds(int piece)
    {
        var task = Ledger.TaskOf(Timeline[piece].Opening);
        ref var wish = ref Model.Wishes[task];
        var spare = Ledger.Granted(task) - wish.LeastSeconds;
        return Ledger.PiecesOf(task).Count == 1 ? spare : Math.Min(spare, Timeline[piece].Time.Seconds - wish.PieceSeconds);
    }

    /// <summary>Takes seconds from one end of a piece. Zero or fewer do nothing.</summary>
    public void Cut(int piece, int seconds, Side side)
    {
        if (seconds > 0)
        {
            var (opening, time) = (Timeline[piece].Opening, Timeline[piece].Time);
            Timeline.Retime(piece, side == Side.Later ? time.Widen(0, -seconds) : time.Widen(-seconds, 0));
            Vacancies.Add(new PlacedLink(opening, time));
        }
    }

    public void Remove(int piece)
    {
        Vacancies.Add(new PlacedLink(Timeline[piece].Opening, Timeline[piece].Time));
        Timeline.Remove(piece);
    }

    public void Withdraw(int task)
    {
        var pieces = Ledger.PiecesOf(task);
        while (pieces.Count > 0)
        {
            Remove(pieces[^1]);
        }
    }

    /// <summary>Withdraws a request whose pieces break its rules.</summary>
    public void Settle(int task)
    {
        ref var wish = ref Model.Wishes[task];
        var (pieces, granted) = (Ledger.PiecesOf(task), Ledger.Granted(task));
        var isValid = granted >= wish.LeastSeconds && granted <= wish.MostSeconds;
        foreach (var piece in pieces)
        {
            isValid &= pieces.Count == 1 || Timeline[piece].Time.Seconds >= wish.PieceSeconds;
        }

        if (!isValid)
        {
            Withdraw(task);
        }
    }
}
