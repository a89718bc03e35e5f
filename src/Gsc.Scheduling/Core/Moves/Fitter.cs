using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>Time for a link that its neighbours can make room for.</summary>
/// <param name="Anchor">A time at which to seek its gap again.</param>
public readonly record struct Room(int Opening, int Anchor, TimeWindow Time)
{
    /// <summary>Its length, less what neighbours must spare for it.</summary>
    public int GainSeconds { get; init; } = Time.Seconds;

    /// <summary>Null where they need only slide.</summary>
    public ISqueezer? Squeezer { get; init; }
}

/// <summary>What a room must add to the plan's time, how long it must be, and how long it should be.</summary>
public readonly record struct Sizes(int LeastGainSeconds, int LeastSeconds, int WantedSeconds);

/// <summary>Finds and takes time with no piece thrown out. Others slide along their openings, or are squeezed.</summary>
public sealed class Fitter(WorkingPlan plan)
{
    private readonly Timeline _timeline = plan.Timeline;
    private readonly OpeningTable _table = plan.Timeline.Table;
    private readonly Gap _gap = new(plan.Timeline);

    /// <summary>The best of an opening's gaps that meet a stretch of it. Its time is empty where there is none.</summary>
    /// <param name="limits">The part of the opening's window that the link may take.</param>
    public Room LongestIn(int position, TimeWindow limits, TimeWindow stretch, int wantedSeconds) =>
        Search(position, limits, stretch, new Sizes(1, 1, wantedSeconds), squeezer: null) ?? new Room(position, 0, default);

    /// <summary>The gap of an opening that adds the most time. One that is too short is squeezed wider, if it can be.</summary>
    public Room? BestIn(int position, Sizes sizes, ISqueezer? squeezer) =>
        Search(position, _table[position].Window, _table[position].Window, sizes, squeezer);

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
        _gap.Pusher.Squeezer = room.Squeezer;
        var isClear = _gap.TryClear(room.Time);
        _gap.Pusher.Squeezer = null;
        return isClear ? _timeline.Add(room.Opening, room.Time) : Timeline.None;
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

    private Room? Search(int position, TimeWindow limits, TimeWindow stretch, Sizes sizes, ISqueezer? squeezer)
    {
        var (opening, best, leastGain) = (_table[position], (Room?)null, sizes.LeastGainSeconds);
        if (plan.IsBarred(opening))
        {
            return null;
        }

        var idleSeconds = (int)(MoveTuning.LeastIdleShare * opening.ShortestHoldSeconds);
        var hasGap = _gap.SeekIdle(opening, stretch, idleSeconds);
        while (hasGap)
        {
            if (_gap.Widest(limits, sizes.WantedSeconds) is var free && free.Seconds >= leastGain)
            {
                var needed = free.Seconds < sizes.LeastSeconds ? squeezer : null;
                var time = needed is null ? free : Squeeze(free, limits, sizes.LeastSeconds, needed);
                if (time.Seconds >= sizes.LeastSeconds)
                {
                    best = new Room(position, _gap.Anchor, time) { GainSeconds = free.Seconds, Squeezer = needed };
                    leastGain = free.Seconds + 1;
                }
            }

            hasGap = leastGain <= sizes.WantedSeconds && _gap.AdvanceIdle(stretch.End, idleSeconds);
        }

        return best;
    }

    private TimeWindow Squeeze(TimeWindow free, TimeWindow limits, int seconds, ISqueezer squeezer)
    {
        var missing = seconds - free.Seconds;
        _gap.Pusher.Squeezer = squeezer;
        var time = _gap.Widest(limits.Intersect(free.Widen(missing, missing)), seconds);
        _gap.Pusher.Squeezer = null;
        return time;
    }
}
