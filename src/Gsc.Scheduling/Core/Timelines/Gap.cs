using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>A cursor on a place for a link: between two neighbours in each of the rows that its opening holds.</summary>
public sealed class Gap(Timeline timeline)
{
    private readonly Rows _rows = timeline.Rows;
    private readonly (int Earlier, int Later)[] _neighbours = new (int, int)[timeline.Table.MostHolds];
    private readonly Turning? _turning = timeline.Turning;
    private readonly (int Earlier, int Later)[] _turnSeconds = new (int, int)[timeline.Table.MostHolds];
    private Opening _opening = null!;
    private Hold[] _holds = [];

    public Pusher Pusher { get; } = new(timeline);

    /// <summary>A time at which <see cref="Seek"/> finds this place again.</summary>
    public int Anchor { get; private set; }

    /// <summary>After <see cref="Widest"/> fell short, the entry in the way on each side, or none where the window is.</summary>
    public (int Earlier, int Later) Blockers { get; private set; }

    /// <summary>Goes after the pieces whose middle is before a time, and before the others.</summary>
    public void Seek(Opening opening, int time)
    {
        (_opening, _holds, Anchor) = (opening, opening.Holds, time);
        for (var i = 0; i < _holds.Length; i++)
        {
            _neighbours[i] = _rows.Around(_holds[i].Row, time);
        }
    }

    /// <summary>Goes to the first place in a stretch at which the opening's first antenna is idle for so long.</summary>
    /// <returns>False, with the cursor nowhere, if there is none.</returns>
    public bool SeekIdle(Opening opening, TimeWindow stretch, int idleSeconds)
    {
        // Most openings of a full network have none, so the other rows are not looked at until then.
        var (earlier, later) = _rows.Around(opening.Holds[0].Row, stretch.Start);
        var time = stretch.Start;
        while (SecondsBetween(earlier, later) < idleSeconds)
        {
            if (_rows[later].Middle >= stretch.End)
            {
                return false;
            }

            (time, earlier, later) = (_rows[later].Middle + 1, later, _rows[later].Later);
        }

        (_opening, _holds, Anchor, _neighbours[0]) = (opening, opening.Holds, time, (earlier, later));
        for (var i = 1; i < _holds.Length; i++)
        {
            _neighbours[i] = _rows.Around(_holds[i].Row, time);
        }

        return true;
    }

    /// <summary>Goes on to the next such place before <paramref name="limit"/>.</summary>
    public bool AdvanceIdle(int limit, int idleSeconds)
    {
        while (Advance(limit))
        {
            if (SecondsBetween(_neighbours[0].Earlier, _neighbours[0].Later) >= idleSeconds)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Goes to the place that a piece has.</summary>
    public void Surround(int piece)
    {
        _opening = timeline.OpeningOf(piece);
        _holds = _opening.Holds;
        for (var i = 0; i < _holds.Length; i++)
        {
            ref var entry = ref _rows[timeline[piece].FirstEntry + i];
            _neighbours[i] = (entry.Earlier, entry.Later);
        }
    }

    /// <summary>Steps over the next piece, if its middle is before <paramref name="limit"/>.</summary>
    public bool Advance(int limit)
    {
        var neighbours = _neighbours.AsSpan(0, _holds.Length);
        var next = limit;
        foreach (var (_, later) in neighbours)
        {
            next = later == Rows.None ? next : Math.Min(next, _rows[later].Middle);
        }

        if (next == limit)
        {
            return false;
        }

        foreach (ref var pair in neighbours)
        {
            if (pair.Later != Rows.None && _rows[pair.Later].Middle == next)
            {
                pair = (pair.Later, _rows[pair.Later].Later);
            }
        }

        Anchor = next + 1;
        return true;
    }

    /// <summary>The part of a window that is free as things stand. Its length is negative where neighbours overlap.</summary>
    public TimeWindow Free(TimeWindow window)
    {
        var (start, end) = window;
        for (var i = 0; i < _holds.Length; i++)
        {
            var (earlier, later) = _neighbours[i];
            start = earlier == Rows.None ? start : Math.Max(start, _rows[earlier].Held.End + _holds[i].SecondsBefore);
            end = later == Rows.None ? end : Math.Min(end, _rows[later].Held.Start - _holds[i].SecondsAfter);
        }

        for (var i = 0; _turning is not null && i < _opening.Antennas.Length && start < end; i++)
        {
            start = _turning.Clearance(_neighbours[i].Earlier, _opening, i, start, Side.Earlier);
            end = _turning.Clearance(_neighbours[i].Later, _opening, i, end, Side.Later);
        }

        return new TimeWindow(start, end);
    }

    /// <summary>
    /// The longest time in a window, up to <paramref name="wantedSeconds"/>, that pushing neighbours would free.
    /// </summary>
    public TimeWindow Widest(TimeWindow window, int wantedSeconds)
    {
        var free = Free(window);
        if (free.Seconds >= wantedSeconds)
        {
            return new TimeWindow(free.Start, free.Start + wantedSeconds);
        }

        _turning?.Refresh();
        var (start, earlierBlocker) = Reach(Math.Max(window.Start, free.End - wantedSeconds), Side.Earlier);
        var (end, laterBlocker) = Reach(Math.Min(window.End, start + wantedSeconds), Side.Later);
        Blockers = (earlierBlocker, laterBlocker);
        return new TimeWindow(start, end);
    }

    /// <summary>Pushes the neighbours out of a time that <see cref="Widest"/> offered.</summary>
    /// <returns>False, with nothing moved, where the turns at those very times take more than the neighbours can give.</returns>
    public bool TryClear(TimeWindow time)
    {
        if (_turning is not null)
        {
            _turning.Refresh();
            if (Reach(time.Start, Side.Earlier).Edge != time.Start || Reach(time.End, Side.Later).Edge != time.End)
            {
                return false;
            }
        }

        for (var i = 0; i < _holds.Length; i++)
        {
            Pusher.Push(_neighbours[i].Earlier, Intrusion(i, time.Start, Side.Earlier), Side.Earlier);
            Pusher.Push(_neighbours[i].Later, Intrusion(i, time.End, Side.Later), Side.Later);
        }

        return true;
    }

    private int SecondsBetween(int earlier, int later) =>
        earlier == Rows.None || later == Rows.None ? Rows.Far : _rows[later].Held.Start - _rows[earlier].Held.End;

    /// <summary>How near to a goal the link's edge on one side can come.</summary>
    private (int Edge, int Blocker) Reach(int goal, Side side)
    {
        var blocker = Rows.None;
        for (var i = 0; i < _holds.Length; i++)
        {
            var entry = side == Side.Later ? _neighbours[i].Later : _neighbours[i].Earlier;
            if (_turning is not null)
            {
                (side == Side.Later ? ref _turnSeconds[i].Later : ref _turnSeconds[i].Earlier) =
                    _turning.SecondsTo(entry, _opening, i, goal, side);
            }

            if (Intrusion(i, goal, side) is > 0 and var needed
                && needed - Pusher.Give(entry, needed, side) is > 0 and var lacking)
            {
                (goal, blocker) = (side == Side.Later ? goal - lacking : goal + lacking, entry);
            }
        }

        return (goal, blocker);
    }

    /// <summary>
    /// How far a neighbour must move for the link's edge to lie at a time, with the turn that was last worked out.
    /// </summary>
    private int Intrusion(int hold, int edge, Side side)
    {
        var (earlier, later) = _neighbours[hold];
        return side == Side.Later
            ? later == Rows.None ? 0 : edge + _holds[hold].SecondsAfter + _turnSeconds[hold].Later - _rows[later].Held.Start
            : earlier == Rows.None ? 0 : _rows[earlier].Held.End + _turnSeconds[hold].Earlier + _holds[hold].SecondsBefore - edge;
    }
}
