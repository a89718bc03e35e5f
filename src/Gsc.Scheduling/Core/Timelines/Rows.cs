using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Timelines;

public enum Side
{
    Earlier,
    Later,
}

/// <summary>A piece's place in one row.</summary>
public struct RowEntry
{
    public int Piece { get; internal set; }

    /// <summary>The link with its set-up and tear-down.</summary>
    public TimeWindow Held { get; internal set; }

    /// <summary>The link's middle, which orders all rows alike.</summary>
    public int Middle { get; internal set; }

    public int Earlier { get; internal set; }
    public int Later { get; internal set; }

    /// <summary>What the antenna needs to turn here from the earlier entry. Any more than it has makes the turn late.</summary>
    public int TurnSeconds { get; internal set; }
    public bool IsTurnLate { get; internal set; }

    public readonly int Next(Side side) => side == Side.Later ? Later : Earlier;
}

/// <summary>The entries of every row in order of time: sorted to find a time, and chained to find a neighbour.</summary>
public sealed class Rows(int rowCount)
{
    public const int None = -1;

    /// <summary>A time beyond every link and its set-up, and far from overflow.</summary>
    public const int Far = int.MaxValue / 4;

    // A region uses few of its rows, so each is made when it gets its first entry.
    private readonly List<int>?[] _rows = new List<int>?[rowCount];
    private RowEntry[] _entries = [];

    public ref RowEntry this[int entry] => ref _entries[entry];

    public static int MiddleOf(TimeWindow link) => (link.Start + link.End) >> 1;

    /// <summary>A row's entries, in order of time.</summary>
    public ReadOnlySpan<int> Of(int row) => CollectionsMarshal.AsSpan(_rows[row]);

    public void Reserve(int entryCount) => Array.Resize(ref _entries, entryCount);

    /// <summary>The last entry whose middle is before a time, and the one after it. Either may be <see cref="None"/>.</summary>
    public (int Earlier, int Later) Around(int row, int time) => NeighboursAt(Of(row), CountBefore(Of(row), time));

    /// <summary>The most seconds of a window that lie together between a row's entries.</summary>
    public int LongestGap(int row, TimeWindow window)
    {
        var (earlier, entry) = Around(row, window.Start);
        var (start, longest) = (earlier == None ? window.Start : Math.Max(window.Start, _entries[earlier].Held.End), 0);
        for (; entry != None && _entries[entry].Held.Start < window.End; entry = _entries[entry].Later)
        {
            (longest, start) = (Math.Max(longest, _entries[entry].Held.Start - start), _entries[entry].Held.End);
        }

        return Math.Max(longest, window.End - start);
    }

    public void Insert(int row, int entry)
    {
        var position = CountBefore(Of(row), _entries[entry].Middle);
        var (earlier, later) = NeighboursAt(Of(row), position);
        (_rows[row] ??= []).Insert(position, entry);
        Chain(earlier, entry);
        Chain(entry, later);
    }

    public void Remove(int row, int entry)
    {
        _rows[row]!.RemoveAt(CountBefore(Of(row), _entries[entry].Middle));
        Chain(_entries[entry].Earlier, _entries[entry].Later);
    }

    private static (int, int) NeighboursAt(ReadOnlySpan<int> row, int position) =>
        (position > 0 ? row[position - 1] : None, position < row.Length ? row[position] : None);

    private void Chain(int earlier, int later)
    {
        if (earlier != None)
        {
            _entries[earlier].Later = later;
        }

        if (later != None)
        {
            _entries[later].Earlier = earlier;
        }
    }

    private int CountBefore(ReadOnlySpan<int> sorted, int time)
    {
        var (entries, low, length) = (_entries, 0, sorted.Length);
        while (length > 0)
        {
            // The sign bit stands in for a branch that no processor could predict.
            var half = length >> 1;
            low += ((entries[sorted[low + half]].Middle - time) >> 31) & (length - half);
            length = half;
        }

        return low;
    }
}
