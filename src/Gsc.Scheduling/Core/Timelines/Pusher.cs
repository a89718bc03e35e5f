namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Slides a piece along its opening, and with it every piece that it runs into, in any row.</summary>
public sealed class Pusher(Timeline timeline)
{
    // A longer train seldom gives more, and the work can double with each piece in it.
    private const int LongestTrain = 5;

    private readonly Rows _rows = timeline.Rows;

    /// <summary>Whether pieces that keep an old booking may slide too.</summary>
    public bool MovesKept { get; set; }

    /// <summary>While this is set, a piece that can slide no further is shortened by what it can spare.</summary>
    public ISqueezer? Squeezer { get; set; }

    /// <summary>By how many of the wanted seconds an entry's piece could give way.</summary>
    public int Give(int entry, int wantedSeconds, Side side, int train = 1)
    {
        ref readonly var piece = ref timeline[_rows[entry].Piece];
        if (piece.IsKept && !MovesKept)
        {
            return 0;
        }

        var spare = Squeezer?.SqueezableSeconds(_rows[entry].Piece) ?? 0;
        var play = side == Side.Later ? piece.Limits.End - piece.Time.End : piece.Time.Start - piece.Limits.Start;
        var seconds = Math.Min(wantedSeconds - spare, play);
        for (var own = piece.FirstEntry; own < piece.EndEntry && seconds > 0; own++)
        {
            var next = _rows[own].Next(side);
            if (next != Rows.None && SpaceBetween(own, next, side) is var space && space < seconds)
            {
                seconds = space + (train < LongestTrain ? Give(next, seconds - space, side, train + 1) : 0);
            }
        }

        return Math.Min(wantedSeconds, spare + Math.Max(0, seconds));
    }

    /// <summary>Has a piece give way, by no more than <see cref="Give"/> allowed. Zero seconds or fewer do nothing.</summary>
    public void Push(int entry, int seconds, Side side)
    {
        if (seconds <= 0)
        {
            return;
        }

        var position = _rows[entry].Piece;
        var shift = seconds - SecondsToCut(entry, seconds, side);
        ref readonly var piece = ref timeline[position];
        for (var own = piece.FirstEntry; own < piece.EndEntry; own++)
        {
            if (_rows[own].Next(side) is not Rows.None and var next)
            {
                Push(next, shift - SpaceBetween(own, next, side), side);
            }
        }

        timeline.Retime(position, side == Side.Later ? piece.Time.Widen(-seconds, shift) : piece.Time.Widen(shift, -seconds));
    }

    /// <summary>What a piece must spare of the seconds that it is pushed by, after all have slid as far as they can.</summary>
    private int SecondsToCut(int entry, int seconds, Side side)
    {
        if (Squeezer is not { } squeezer || squeezer.SqueezableSeconds(_rows[entry].Piece) is not (> 0 and var spare))
        {
            return 0;
        }

        Squeezer = null;
        var slid = Give(entry, seconds, side);
        Squeezer = squeezer;
        return Math.Min(spare, seconds - slid);
    }

    private int SpaceBetween(int entry, int next, Side side) => side == Side.Later
        ? _rows[next].Held.Start - _rows[entry].Held.End - _rows[next].TurnSeconds
        : _rows[entry].Held.Start - _rows[next].Held.End - _rows[entry].TurnSeconds;
}
