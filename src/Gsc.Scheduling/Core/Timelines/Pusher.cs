namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Slides a piece along its opening, and with it every piece that it runs into, in any row.</summary>
internal sealed class Pusher(Timeline timeline)
{
    // A longer train seldom gives more, and the work can double with each piece in it.
    private const int LongestTrain = 5;

    private readonly Rows _rows = timeline.Rows;

    /// <summary>Whether pieces that keep an old booking may slide too.</summary>
    public bool MovesKept { get; set; }

    /// <summary>How many of the wanted seconds a seat's piece could slide.</summary>
    public int Give(int seat, int wantedSeconds, Side side, int train = 1)
    {
        ref readonly var piece = ref timeline[_rows[seat].Piece];
        if (piece.IsKept && !MovesKept)
        {
            return 0;
        }

        var play = side == Side.Later ? piece.Limits.End - piece.Time.End : piece.Time.Start - piece.Limits.Start;
        var seconds = Math.Min(wantedSeconds, play);
        for (var own = piece.FirstSeat; own < piece.EndSeat && seconds > 0; own++)
        {
            var next = _rows[own].Next(side);
            if (next != Rows.None && SpaceBetween(own, next, side) is var space && space < seconds)
            {
                seconds = space + (train < LongestTrain ? Give(next, seconds - space, side, train + 1) : 0);
            }
        }

        return seconds;
    }

    /// <summary>Slides a seat's piece by no more than <see cref="Give"/> allowed. Zero seconds or fewer do nothing.</summary>
    public void Push(int seat, int seconds, Side side)
    {
        if (seconds <= 0)
        {
            return;
        }

        var position = _rows[seat].Piece;
        ref readonly var piece = ref timeline[position];
        for (var own = piece.FirstSeat; own < piece.EndSeat; own++)
        {
            if (_rows[own].Next(side) is not Rows.None and var next)
            {
                Push(next, seconds - SpaceBetween(own, next, side), side);
            }
        }

        var shift = side == Side.Later ? seconds : -seconds;
        timeline.Retime(position, piece.Time.Widen(-shift, shift));
    }

    private int SpaceBetween(int seat, int next, Side side) =>
        side == Side.Later ? _rows[next].Held.Start - _rows[seat].Held.End : _rows[seat].Held.Start - _rows[next].Held.End;
}
