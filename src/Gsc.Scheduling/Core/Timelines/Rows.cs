using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

internal enum Side
{
    Earlier,
    Later,
}

/// <summary>A piece's place in one row.</summary>
internal struct Seat
{
    public int Piece;

    /// <summary>The link with its set-up and tear-down.</summary>
    public TimeWindow Held;

    /// <summary>The link's middle, which orders all rows alike.</summary>
    public int Middle;

    public int Earlier;
    public int Later;

    public readonly int Next(Side side) => side == Side.Later ? Later : Earlier;
}

/// <summary>The seats of every row in order of time: sorted to find a time, and chained to find a neighbour.</summary>
internal sealed class Rows(int rowCount)
{
    public const int None = -1;

    private readonly List<int>[] _rows = [.. Enumerable.Range(0, rowCount).Select(_ => new List<int>())];
    private Seat[] _seats = [];

    public ref Seat this[int seat] => ref _seats[seat];

    public static int MiddleOf(TimeWindow link) => (link.Start + link.End) >> 1;

    public void Reserve(int seatCount) => Array.Resize(ref _seats, seatCount);

    /// <summary>The last seat whose middle is before a time, and the one after it. Either may be <see cref="None"/>.</summary>
    public (int Earlier, int Later) Around(int row, int time) => NeighboursAt(_rows[row], CountBefore(_rows[row], time));

    public void Insert(int row, int seat)
    {
        var position = CountBefore(_rows[row], _seats[seat].Middle);
        var (earlier, later) = NeighboursAt(_rows[row], position);
        _rows[row].Insert(position, seat);
        Chain(earlier, seat);
        Chain(seat, later);
    }

    public void Remove(int row, int seat)
    {
        _rows[row].RemoveAt(CountBefore(_rows[row], _seats[seat].Middle));
        Chain(_seats[seat].Earlier, _seats[seat].Later);
    }

    private static (int, int) NeighboursAt(List<int> row, int position) =>
        (position > 0 ? row[position - 1] : None, position < row.Count ? row[position] : None);

    private void Chain(int earlier, int later)
    {
        if (earlier != None)
        {
            _seats[earlier].Later = later;
        }

        if (later != None)
        {
            _seats[later].Earlier = earlier;
        }
    }

    private int CountBefore(List<int> row, int time)
    {
        var sorted = CollectionsMarshal.AsSpan(row);
        var (seats, low, length) = (_seats, 0, sorted.Length);
        while (length > 0)
        {
            // The sign bit stands in for a branch that no processor could predict.
            var half = length >> 1;
            low += ((seats[sorted[low + half]].Middle - time) >> 31) & (length - half);
            length = half;
        }

        return low;
    }
}
