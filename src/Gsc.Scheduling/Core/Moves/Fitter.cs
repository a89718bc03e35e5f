using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>Time for a link that its neighbours can make room for.</summary>
/// <param name="Anchor">A time at which to seek its gap again.</param>
public readonly record struct Room(int Opening, int Anchor, TimeWindow Time);

/// <summary>Finds and takes time at no cost to others, which at most slide along their openings.</summary>
public sealed class Fitter(WorkingPlan plan)
{
    private readonly Timeline _timeline = plan.Timeline;
    private readonly OpeningTable _table = plan.Timeline.Table;
    private readonly Gap _gap = new(plan.Timeline);

    /// <summary>The best of an opening's gaps that meet a stretch of it. Its time is empty where there is none.</summary>
    /// <param name="limits">The part of the opening's window that the link may take.</param>
    public Room LongestIn(int position, TimeWindow limits, TimeWindow stretch, int wantedSeconds)
    {
        var (opening, best) = (_table[position], new Room(position, 0, default));
        if (plan.IsBarred(opening))
        {
            return best;
        }

        var leastIdleSeconds = (int)(MoveTuning.LeastIdleShare * opening.ShortestHoldSeconds);
        _gap.Seek(opening, stretch.Start);
        do
        {
            if (_gap.IdleSeconds >= leastIdleSeconds && _gap.Widest(limits, wantedSeconds) is var time
                && time.Seconds > best.Time.Seconds)
            {
                best = new Room(position, _gap.Anchor, time);
            }
        }
        while (best.Time.Seconds < wantedSeconds && _gap.Advance(stretch.End));
        return best;
    }

    /// <summary>The most time between two neighbours on a row that pushing them would free, of the gaps in a stretch.</summary>
    public TimeWindow WidestGap(int row, TimeWindow stretch)
    {
        var (rows, pusher, widest) = (_timeline.Rows, _gap.Pusher, default(TimeWindow));
        for (var (earlier, later) = rows.Around(row, stretch.Start); ; (earlier, later) = (later, rows[later].Later))
        {
            var gap = new TimeWindow(
                earlier == Rows.None ? -Rows.Far : rows[earlier].Held.End - pusher.Give(earlier, stretch.Seconds, Side.Earlier),
                later == Rows.None ? Rows.Far : rows[later].Held.Start + pusher.Give(later, stretch.Seconds, Side.Later));
            widest = gap.Seconds > widest.Seconds ? gap : widest;
            if (later == Rows.None || rows[later].Middle >= stretch.End)
            {
                return widest;
            }
        }
    }

    /// <summary>Gives the new piece, or <see cref="Timeline.None"/> where the antenna could not turn in time after all.</summary>
    public int Insert(Room room)
    {
        _gap.Seek(_table[room.Opening], room.Anchor);
        return _gap.TryClear(room.Time) ? _timeline.Add(room.Opening, room.Time) : Timeline.None;
    }

    /// <summary>Lengthens a piece by as much as its owner lacks, or as there is room for.</summary>
    public void Grow(int position)
    {
        ref readonly var piece = ref _timeline[position];
        if (piece.Time == piece.Limits || plan.OwnerOf(position).LackingSeconds(position) is not (> 0 and var lacking))
        {
            return;
        }

        _gap.Surround(position);
        var time = _gap.Widest(piece.Limits, piece.Time.Seconds + lacking);
        if (time.Seconds > piece.Time.Seconds && _gap.TryClear(time))
        {
            _timeline.Retime(position, time);
        }
    }
}
