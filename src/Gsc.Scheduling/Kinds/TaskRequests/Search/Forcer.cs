using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>Puts a piece where it is wanted. What is in the way slides, is cut short, or is thrown out, in that order.</summary>
internal sealed class Forcer(Draft draft)
{
    private const double CutChance = 0.85;

    // The piece behind a blocker may be the one that can best give way.
    private const double PassBlockerChance = 0.15;

    private readonly Timeline _timeline = draft.Timeline;
    private readonly Opening[] _openings = draft.Model.Table.Openings;
    private readonly Gap _gap = new(draft.Timeline);

    /// <summary>The requests that lost time, and have yet to be settled.</summary>
    public List<int> Displaced { get; } = [];

    /// <summary>Gives a request one more piece, if it can take one, in a random place.</summary>
    public void ForceAnywhere(int task, Rng random)
    {
        ref var wish = ref draft.Model.Wishes[task];
        if (draft.NextPiece(task) is not var (least, wanted))
        {
            return;
        }

        if (wish.MaySplit && wanted >= 2 * wish.PieceSeconds && random.Chance(0.3))
        {
            (least, wanted) = (wish.PieceSeconds, random.Next(wish.PieceSeconds, wanted - wish.PieceSeconds + 1));
        }
        else
        {
            least = Math.Clamp(wish.LeastSeconds - draft.Ledger.Granted(task), least, wanted);
        }

        var opening = wish.FirstOpening + random.Next(wish.OpeningCount);
        var window = _openings[opening].Window;
        var seconds = Math.Min(window.Seconds, random.Chance(0.5) ? least : wanted);
        var play = window.Seconds - seconds;

        // The ends of a window get more than their share, since a piece there leaves the rest of it whole.
        var start = window.Start + Math.Clamp(random.Next(-play / 4, play + (play / 4) + 1), 0, play);
        Force(new PlacedLink(opening, new TimeWindow(start, start + seconds)), window, wanted, random);
    }

    /// <summary>Makes a piece longer at its neighbours' cost.</summary>
    public void Stretch(int piece, Rng random)
    {
        var (opening, time, limits) = (_timeline[piece].Opening, _timeline[piece].Time, _timeline[piece].Limits);
        var most = Math.Min(limits.Seconds - time.Seconds, draft.Ledger.Lacking(draft.Ledger.TaskOf(opening)));
        var more = random.Chance(0.5) ? most : random.Next(most + 1);
        var before = random.Chance(0.5) ? more : 0;
        _timeline.Remove(piece);
        Force(new PlacedLink(opening, time.Widen(before, more - before)), limits, time.Seconds + most, random);
    }

    /// <summary>Puts a booking of the old plan back. Other old ones may slide, since a few seconds do not change them.</summary>
    public void Restore(PlacedLink home, Rng random)
    {
        if (draft.NextPiece(draft.Ledger.TaskOf(home.Opening)) is var (_, wanted))
        {
            var excess = Math.Max(0, home.Window.Seconds - wanted);
            var time = home.Window.Widen(-(excess / 2), (excess / 2) - excess);
            _gap.Pusher.MovesKept = true;
            Force(home with { Window = time }, time, time.Seconds, random);
            _gap.Pusher.MovesKept = false;
        }
    }

    /// <param name="aim">The piece gets at least this length, near this time.</param>
    /// <param name="limits">No shorter than the aim.</param>
    private void Force(PlacedLink aim, TimeWindow limits, int wantedSeconds, Rng random)
    {
        while (true)
        {
            _gap.Seek(_openings[aim.Opening], Rows.MiddleOf(aim.Window));
            var time = _gap.Widest(limits, wantedSeconds);
            if (time.Seconds >= aim.Window.Seconds)
            {
                _gap.Clear(time);
                draft.Add(aim.Opening, time);
                return;
            }

            var (earlier, later) = _gap.Blockers;
            var isLaterWorse = aim.Window.End - time.End > time.Start - aim.Window.Start;
            var side = earlier == Rows.None || (later != Rows.None && isLaterWorse) ? Side.Later : Side.Earlier;
            Displace(side == Side.Later ? later : earlier, side, aim.Window.Seconds - time.Seconds, random);
        }
    }

    private void Displace(int seat, Side side, int lackingSeconds, Rng random)
    {
        var rows = _timeline.Rows;
        var (piece, behind) = (rows[seat].Piece, rows[seat].Next(side));
        var canSlide = _timeline[piece].Time != _timeline[piece].Limits && !_timeline[piece].IsKept;
        piece = canSlide && behind != Rows.None && random.Chance(PassBlockerChance) ? rows[behind].Piece : piece;

        var task = draft.Ledger.TaskOf(_timeline[piece].Opening);
        if (!Displaced.Contains(task))
        {
            Displaced.Add(task);
        }

        if (draft.SpareSeconds(piece) is > 0 and var spare && random.Chance(CutChance))
        {
            draft.Cut(piece, Math.Min(spare, lackingSeconds), side == Side.Later ? Side.Earlier : Side.Later);
        }
        else
        {
            draft.Remove(piece);
        }
    }
}
