using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>A cursor on a place for a link: between two neighbours in each of the rows that its opening claims.</summary>
internal sealed class Gap(Timeline timeline)
{
    private readonly Rows _rows = timeline.Rows;
    private readonly (int Earlier, int Later)[] _neighbours = new (int, int)[timeline.Table.MostClaims];
    private Claim[] _claims = [];

    public Pusher Pusher { get; } = new(timeline);

    /// <summary>A time at which <see cref="Seek"/> finds this place again.</summary>
    public int Anchor { get; private set; }

    /// <summary>After <see cref="Widest"/> fell short, the seat in the way on each side, or none where the window is.</summary>
    public (int Earlier, int Later) Blockers { get; private set; }

    /// <summary>Goes after the pieces whose middle is before a time, and before the others.</summary>
    public void Seek(Opening opening, int time)
    {
        (_claims, Anchor) = (opening.Claims, time);
        for (var i = 0; i < _claims.Length; i++)
        {
            _neighbours[i] = _rows.Around(_claims[i].Row, time);
        }
    }

    /// <summary>Goes to the place that a piece has.</summary>
    public void Surround(int piece)
    {
        _claims = timeline.Table.Openings[timeline[piece].Opening].Claims;
        for (var i = 0; i < _claims.Length; i++)
        {
            ref var seat = ref _rows[timeline[piece].FirstSeat + i];
            _neighbours[i] = (seat.Earlier, seat.Later);
        }
    }

    /// <summary>Steps over the next piece, if its middle is before <paramref name="limit"/>.</summary>
    public bool Advance(int limit)
    {
        var neighbours = _neighbours.AsSpan(0, _claims.Length);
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
        for (var i = 0; i < _claims.Length; i++)
        {
            var (earlier, later) = _neighbours[i];
            start = earlier == Rows.None ? start : Math.Max(start, _rows[earlier].Held.End + _claims[i].SecondsBefore);
            end = later == Rows.None ? end : Math.Min(end, _rows[later].Held.Start - _claims[i].SecondsAfter);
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

        var (start, earlierBlocker) = Reach(Math.Max(window.Start, free.End - wantedSeconds), Side.Earlier);
        var (end, laterBlocker) = Reach(Math.Min(window.End, start + wantedSeconds), Side.Later);
        Blockers = (earlierBlocker, laterBlocker);
        return new TimeWindow(start, end);
    }

    /// <summary>Pushes the neighbours out of a time that <see cref="Widest"/> offered.</summary>
    public void Clear(TimeWindow time)
    {
        for (var i = 0; i < _claims.Length; i++)
        {
            Pusher.Push(_neighbours[i].Earlier, Intrusion(i, time.Start, Side.Earlier), Side.Earlier);
            Pusher.Push(_neighbours[i].Later, Intrusion(i, time.End, Side.Later), Side.Later);
        }
    }

    /// <summary>How near to a goal the link's edge on one side can come.</summary>
    private (int Edge, int Blocker) Reach(int goal, Side side)
    {
        var blocker = Rows.None;
        for (var i = 0; i < _claims.Length; i++)
        {
            var seat = side == Side.Later ? _neighbours[i].Later : _neighbours[i].Earlier;
            if (Intrusion(i, goal, side) is > 0 and var needed && needed - Pusher.Give(seat, needed, side) is > 0 and var lacking)
            {
                (goal, blocker) = (side == Side.Later ? goal - lacking : goal + lacking, seat);
            }
        }

        return (goal, blocker);
    }

    /// <summary>How far a neighbour must move for the link's edge to lie at a time.</summary>
    private int Intrusion(int claim, int edge, Side side)
    {
        var (earlier, later) = _neighbours[claim];
        return side == Side.Later
            ? later == Rows.None ? 0 : edge + _claims[claim].SecondsAfter - _rows[later].Held.Start
            : earlier == Rows.None ? 0 : _rows[earlier].Held.End + _claims[claim].SecondsBefore - edge;
    }
}
