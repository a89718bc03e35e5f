using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>Gives requests time at no cost to others, which at most slide along their openings.</summary>
internal sealed class Fitter(Draft draft)
{
    // A move looks for a place in no more of a request's openings than this, which keeps its cost in bounds.
    public const int EnoughOpenings = 20;

    // A vacancy is offered to no more openings than this, of those near it.
    private const int MostOffers = 48;

    // A piece can gain from a vacancy this many places away, since those between can slide.
    private const int GrowthReach = 2;

    private readonly Timeline _timeline = draft.Timeline;
    private readonly RequestLedger _ledger = draft.Ledger;
    private readonly Opening[] _openings = draft.Model.Table.Openings;
    private readonly Gap _gap = new(draft.Timeline);

    /// <summary>Gives a request as much as it can get, and settles it.</summary>
    public void Fit(int task, Rng random, int mostOpenings = EnoughOpenings)
    {
        foreach (var piece in _ledger.PiecesOf(task))
        {
            Grow(piece);
        }

        // A further piece costs a further set-up, so a request that is served does not always take one.
        var least = draft.Model.Wishes[task].LeastSeconds;
        while (draft.NextPiece(task) is { } size
            && (_ledger.Granted(task) < least || size.Wanted <= _ledger.Lacking(task) || random.Chance(0.5))
            && FindPlace(task, size.Least, size.Wanted, mostOpenings, random) is { } place)
        {
            Insert(place);
        }

        draft.Settle(task);
    }

    /// <summary>Offers a vacancy to the requests that wait for one of its antennas.</summary>
    public void Offer(PlacedLink vacancy, Rng random)
    {
        var claim = _openings[vacancy.Opening].Claims[random.Next(_openings[vacancy.Opening].Antennas.Length)];
        var reach = vacancy.Window.Widen(claim.TurnaroundSeconds, claim.TurnaroundSeconds);
        var near = _timeline.Table.On(claim.Row).Near(reach);
        var next = random.Next(near.Length);
        for (var i = Math.Min(near.Length, MostOffers); i > 0; i--, next = next + 1 < near.Length ? next + 1 : 0)
        {
            var (window, opening) = near[next];
            var task = _ledger.TaskOf(opening);
            ref var wish = ref draft.Model.Wishes[task];

            // A request that could get only a small part of its time here is unlikely to find the rest.
            if (_ledger.Granted(task) > 0 || window.End <= reach.Start || window.Seconds < wish.LeastSeconds / 4)
            {
                continue;
            }

            var (anchor, time) = LongestIn(_openings[opening], window.Intersect(reach), wish.MostSeconds);
            if (time.Seconds >= wish.ShortestSeconds)
            {
                Insert((opening, anchor, time));
                Fit(task, random);
            }
        }
    }

    /// <summary>Lengthens the pieces around a vacancy.</summary>
    public void GrowInto(PlacedLink vacancy)
    {
        var rows = _timeline.Rows;
        foreach (var claim in _openings[vacancy.Opening].Claims)
        {
            var (earlier, later) = rows.Around(claim.Row, Rows.MiddleOf(vacancy.Window));
            for (var step = 0; step < GrowthReach; step++)
            {
                earlier = earlier == Rows.None ? earlier : GrowAndPass(earlier, Side.Earlier);
                later = later == Rows.None ? later : GrowAndPass(later, Side.Later);
            }
        }
    }

    private int GrowAndPass(int seat, Side side)
    {
        Grow(_timeline.Rows[seat].Piece);
        return _timeline.Rows[seat].Next(side);
    }

    private void Grow(int position)
    {
        ref readonly var piece = ref _timeline[position];
        var task = _ledger.TaskOf(piece.Opening);
        var lacking = _ledger.Lacking(task);
        if (lacking <= 0 || (piece.IsKept && _ledger.Granted(task) >= draft.Model.Wishes[task].LeastSeconds))
        {
            return;
        }

        _gap.Surround(position);
        var time = _gap.Widest(piece.Limits, piece.Time.Seconds + lacking);
        if (time.Seconds > piece.Time.Seconds)
        {
            _gap.Clear(time);
            _timeline.Retime(position, time);
        }
    }

    private void Insert((int Opening, int Anchor, TimeWindow Time) place)
    {
        _gap.Seek(_openings[place.Opening], place.Anchor);
        _gap.Clear(place.Time);
        draft.Add(place.Opening, place.Time);
    }

    /// <summary>The first place, from a random one on, that gives all that is wanted; else the longest.</summary>
    private (int Opening, int Anchor, TimeWindow Time)? FindPlace(
        int task, int leastSeconds, int wantedSeconds, int mostOpenings, Rng random)
    {
        ref var wish = ref draft.Model.Wishes[task];
        (int, int, TimeWindow)? best = null;
        var next = random.Next(wish.OpeningCount);
        for (var left = Math.Min(wish.OpeningCount, mostOpenings); left > 0 && leastSeconds <= wantedSeconds; left--)
        {
            var opening = _openings[wish.FirstOpening + next];
            if (opening.Window.Seconds >= leastSeconds
                && LongestIn(opening, opening.Window, wantedSeconds) is var (anchor, time) && time.Seconds >= leastSeconds)
            {
                (best, leastSeconds) = ((wish.FirstOpening + next, anchor, time), time.Seconds + 1);
            }

            left = best is null ? left : Math.Min(left, EnoughOpenings);
            next = next + 1 < wish.OpeningCount ? next + 1 : 0;
        }

        return best;
    }

    /// <summary>The best of an opening's gaps in a stretch of it, with the time at which to seek that gap again.</summary>
    private (int Anchor, TimeWindow Time) LongestIn(Opening opening, TimeWindow stretch, int wantedSeconds)
    {
        (int Anchor, TimeWindow Time) best = default;
        _gap.Seek(opening, stretch.Start);
        do
        {
            var time = _gap.Widest(opening.Window, wantedSeconds);
            best = time.Seconds > best.Time.Seconds ? (_gap.Anchor, time) : best;
        }
        while (best.Time.Seconds < wantedSeconds && _gap.Advance(stretch.End));
        return best;
    }
}
