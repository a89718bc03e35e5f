namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Slides a piece along its opening, and with it every piece that it runs into, in any row.</summary>
public sealed class Pusher(Timeline timeline)
{
    // A longer train seldom gives more, and the work can double with each piece in it.
    private const int LongestTrain = 5;

    private readonly Rows _rows = timeline.Rows;

    /// <summary>Whether pieces that keep an old booking may slide too.</summary>
    public bool MovesKept { get; set; }

    /// <summary>How many of the wanted seconds a entry's piece could slide.</summary>
    public int Give(int entry, int wantedSeconds, Side side, int train = 1)
    {
        ref readonly var piece = ref timeline[_rows[entry].Piece];
        if (piece.IsKept && !MovesKept)
        {
            return 0;
        }

        var play = side == Side.Later ? piece.Limits.End - piece.Time.End : piece.Time.Start - piece.Limits.Start;
        var seconds = Math.Min(wantedSeconds, play);
        for (var own = piece.FirstEntry; own < piece.EndEntry && seconds > 0; own++)
        {
            var next = _rows[own].Next(side);
            if (next != Rows.None && SpaceBetween(own, next, side) is var space && space < seconds)
            {
                seconds = space + (train < LongestTrain ? Give(next, seconds - space, side, train + 1) : 0);
            }
        }

        return Math.Max(0, seconds);
    }

    /// <summary>Slides a entry's piece by no more than <see cref="Give"/> allowed. Zero seconds or fewer do nothing.</summary>
    public void Push(int entry, int seconds, Side side)
    {
        if (seconds <= 0)
        {
            return;
        }

        var position = _rows[entry].Piece;
        ref readonly var piece = ref timeline[position];
        for (var own = piece.FirstEntry; own < piece.EndEntry; own++)
        {
            if (_rows[own].Next(side) is not Rows.None and var next)
            {
                Push(next, seconds - SpaceBetween(own, next, side), side);
            }
        }

        var shift = side == Side.Later ? seconds : -seconds;
        timeline.Retime(position, piece.Time.Widen(-shift, shift));
    }

    private int SpaceBetween(int entry, int next, Side side) => side == Side.Later
        ? _rows[next].Held.Start - _rows[entry].Held.End - _rows[next].TurnSeconds
        : _rows[entry].Held.Start - _rows[next].Held.End - _rows[entry].TurnSeconds;
}
