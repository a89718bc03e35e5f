using System.Numerics;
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

    /// <summary>The first of its row's cells that point at it. It need not follow the piece as that slides.</summary>
    internal int Cell { get; set; }

    public readonly int Next(Side side) => side == Side.Later ? Later : Earlier;
}

/// <summary>
/// The entries of every row, chained in order of time. A row is cut into cells of equal time, and each points at an entry near
/// it, so finding a time takes a step or two along the chain.
/// </summary>
/// <param name="span">Where the links lie.</param>
public sealed class Rows(int rowCount, TimeWindow span)
{
    public const int None = -1;

    /// <summary>A time beyond every link and its set-up, and far from overflow.</summary>
    public const int Far = int.MaxValue / 4;

    private const int CellsPerEntry = 4;

    private readonly Row[] _rows = new Row[rowCount];
    private RowEntry[] _entries = [];

    public ref RowEntry this[int entry] => ref _entries[entry];

    public static int MiddleOf(TimeWindow link) => (link.Start + link.End) >> 1;

    public int CountOf(int row) => _rows[row].Count;

    /// <summary>A row's earliest entry, or <see cref="None"/>.</summary>
    public int FirstOf(int row) => _rows[row].Count > 0 ? _rows[row].First : None;

    public void Reserve(int entryCount) => Array.Resize(ref _entries, entryCount);

    /// <summary>The last entry whose middle is before a time, and the one after it. Either may be <see cref="None"/>.</summary>
    public (int Earlier, int Later) Around(int row, int time)
    {
        ref var own = ref _rows[row];
        if (own.Count == 0)
        {
            return (None, None);
        }

        var (entries, earlier) = (_entries, own.Cells[CellAt(own, time)]);
        var later = earlier == None ? own.First : entries[earlier].Later;
        while (earlier != None && entries[earlier].Middle >= time)
        {
            (earlier, later) = (entries[earlier].Earlier, earlier);
        }

        while (later != None && entries[later].Middle < time)
        {
            (earlier, later) = (later, entries[later].Later);
        }

        return (earlier, later);
    }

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
        ref var own = ref _rows[row];
        var (earlier, later) = Around(row, _entries[entry].Middle);
        Chain(ref own, earlier, entry);
        Chain(ref own, entry, later);
        if (++own.Count > own.Capacity)
        {
            Refine(ref own);
            return;
        }

        var (least, end) = (earlier == None ? 0 : _entries[earlier].Cell, FirstCellOf(own, later));
        _entries[entry].Cell = Math.Min(Math.Max(CellAt(own, _entries[entry].Middle), least), end);
        Point(own, _entries[entry].Cell, end, entry);
    }

    public void Remove(int row, int entry)
    {
        ref var own = ref _rows[row];
        var (earlier, later) = (_entries[entry].Earlier, _entries[entry].Later);
        Point(own, _entries[entry].Cell, FirstCellOf(own, later), earlier);
        Chain(ref own, earlier, later);
        own.Count--;
    }

    private static void Point(in Row row, int firstCell, int endCell, int entry) =>
        row.Cells.AsSpan(firstCell, endCell - firstCell).Fill(entry);

    private int CellAt(in Row row, int time) => Math.Min(Math.Max(time - span.Start, 0) >> row.CellBits, row.Cells.Length - 1);

    private int FirstCellOf(in Row row, int entry) => entry == None ? row.Cells.Length : _entries[entry].Cell;

    private void Chain(ref Row row, int earlier, int later)
    {
        if (earlier == None)
        {
            row.First = later;
        }
        else
        {
            _entries[earlier].Later = later;
        }

        if (later != None)
        {
            _entries[later].Earlier = earlier;
        }
    }

    /// <summary>Cuts a row into cells afresh, with room for twice the entries that it has.</summary>
    private void Refine(ref Row row)
    {
        row.Capacity = 2 * row.Count;
        row.CellBits = BitOperations.Log2((uint)(span.Seconds / (CellsPerEntry * row.Count))) + 1;
        row.Cells = new int[(span.Seconds >> row.CellBits) + 1];
        var (cell, earlier) = (0, None);
        for (var entry = row.First; entry != None; (earlier, entry) = (entry, _entries[entry].Later))
        {
            _entries[entry].Cell = CellAt(row, _entries[entry].Middle);
            Point(row, cell, _entries[entry].Cell, earlier);
            cell = _entries[entry].Cell;
        }

        Point(row, cell, row.Cells.Length, earlier);
    }

    /// <summary>The default is empty. A region uses few of its rows, so each gets its cells with its first entry.</summary>
    private struct Row
    {
        public int First;
        public int Count;
        public int Capacity;

        // A cell lasts two to the power of this many seconds.
        public int CellBits;
        public int[] Cells;
    }
}
