using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>Where a piece is to be forced in.</summary>
/// <param name="Aim">The piece gets at least this length, near this time.</param>
/// <param name="Limits">It stays within these, which are no shorter than the aim.</param>
public readonly record struct Target(PlacedLink Aim, TimeWindow Limits);

/// <summary>
/// Puts a piece where it is wanted. What is in the way, of any demand, slides, is cut short, or is thrown out, in that order.
/// </summary>
public sealed class Forcer(WorkingPlan plan)
{
    private readonly Timeline _timeline = plan.Timeline;
    private readonly OpeningTable _table = plan.Timeline.Table;
    private readonly Gap _gap = new(plan.Timeline);

    /// <summary>Forces a piece of at least so many seconds into a random part of a window.</summary>
    /// <returns>The piece, or <see cref="Timeline.None"/> where something fixed is in the way.</returns>
    public int ForceAnywhere(int opening, TimeWindow window, int seconds, int wantedSeconds, Rng random) =>
        Force(Draw(opening, window, seconds, random), wantedSeconds, random);

    /// <summary>So many seconds in a random part of a window.</summary>
    public Target Draw(int opening, TimeWindow window, int seconds, Rng random)
    {
        seconds = Math.Min(window.Seconds, seconds);
        var play = window.Seconds - seconds;

        // The ends of a window get more than their share, since a piece there leaves the rest of it whole.
        var start = window.Start + Math.Clamp(random.Next(-play / 4, play + (play / 4) + 1), 0, play);
        if (plan.Prices is not null && _table.World.Antennas[_table[opening].Antennas[0]].Prices is { PricesSlots: true } prices
            && random.Chance(MoveTuning.SlotStartChance))
        {
            var setupSeconds = _table[opening].Holds[0].SecondsBefore;
            var slotStart = _table.World.Horizon.AlignDown(start - setupSeconds, prices.AlignmentSeconds);
            start = Math.Max(window.Start, slotStart + setupSeconds);
            window = window with { Start = start };
        }

        return new Target(new PlacedLink(opening, new TimeWindow(start, start + seconds)), window);
    }

    /// <summary>Makes a piece longer at its neighbours' cost. Where something fixed is in the way, the piece is lost.</summary>
    public void Stretch(int piece, int lackingSeconds, Rng random)
    {
        var (opening, time, limits) = (_timeline[piece].Opening, _timeline[piece].Time, _timeline[piece].Limits);
        var most = Math.Min(limits.Seconds - time.Seconds, lackingSeconds);
        var more = random.Chance(0.5) ? most : random.Next(most + 1);
        var before = random.Chance(0.5) ? more : 0;
        _timeline.Remove(piece);
        Force(new Target(new PlacedLink(opening, time.Widen(before, more - before)), limits), time.Seconds + most, random);
    }

    /// <summary>Puts a booking of the old plan back. Other old ones may slide, since a few seconds do not change them.</summary>
    /// <returns>The piece, or <see cref="Timeline.None"/> where something fixed is in the way.</returns>
    public int Restore(PlacedLink home, int longestSeconds, Rng random)
    {
        var excess = Math.Max(0, home.Window.Seconds - longestSeconds);
        var time = home.Window.Widen(-(excess / 2), (excess / 2) - excess);
        _gap.Pusher.MovesKept = true;
        var piece = Force(new Target(home with { Window = time }, time), time.Seconds, random);
        _gap.Pusher.MovesKept = false;
        return piece;
    }

    /// <returns>The piece, or <see cref="Timeline.None"/> where something fixed is in the way.</returns>
    public int Force(Target target, int wantedSeconds, Rng random)
    {
        var (aim, limits) = target;
        var opening = _table[aim.Opening];
        while (!plan.IsBarred(opening))
        {
            _gap.Seek(opening, Rows.MiddleOf(aim.Window));
            var time = _gap.Widest(limits, wantedSeconds);
            if (time.Seconds >= aim.Window.Seconds)
            {
                return _gap.TryClear(time) ? _timeline.Add(aim.Opening, time) : Timeline.None;
            }

            var (earlier, later) = (IfMovable(_gap.Blockers.Earlier), IfMovable(_gap.Blockers.Later));
            if (earlier == Rows.None && later == Rows.None)
            {
                break;
            }

            var isLaterWorse = aim.Window.End - time.End > time.Start - aim.Window.Start;
            var side = earlier == Rows.None || (later != Rows.None && isLaterWorse) ? Side.Later : Side.Earlier;
            Displace(side == Side.Later ? later : earlier, side, aim.Window.Seconds - time.Seconds, random);
        }

        return Timeline.None;
    }

    private int IfMovable(int entry) => entry == Rows.None || _timeline[_timeline.Rows[entry].Piece].IsFixed ? Rows.None : entry;

    private void Displace(int entry, Side side, int lackingSeconds, Rng random)
    {
        var rows = _timeline.Rows;
        var (piece, behind) = (rows[entry].Piece, IfMovable(rows[entry].Next(side)));
        var canSlide = _timeline[piece].Time != _timeline[piece].Limits && !_timeline[piece].IsKept;
        piece = canSlide && behind != Rows.None && random.Chance(MoveTuning.PassBlockerChance) ? rows[behind].Piece : piece;

        plan.NoteLoss(piece);
        if (plan.OwnerOf(piece).SpareSeconds(piece) is > 0 and var spare && random.Chance(MoveTuning.CutChance))
        {
            plan.Cut(piece, Math.Min(spare, lackingSeconds), side == Side.Later ? Side.Earlier : Side.Later);
        }
        else
        {
            plan.Remove(piece);
        }
    }
}
