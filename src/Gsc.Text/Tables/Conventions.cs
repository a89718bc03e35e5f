using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>How a table writes numbers and dates, learnt from the cells that can be read in only one way.</summary>
internal sealed class Conventions(Header header)
{
    // Enough to meet a telling cell, in a table that has any, without reading a huge one twice.
    private const int RowsSampled = 20_000;

    private DecimalMark? _mark;
    private DateOrder? _order;

    public DateOrder Order => _order ??= Shown(LooseTimes.OrderShownBy) is [var only] ? only : DateOrder.Unknown;

    private DecimalMark Mark => _mark ??= Shown(Numbers.MarkShownBy) is [var only] ? only : DecimalMark.Unknown;

    /// <summary>The mark by which to read a cell. The table is searched only where the answer can matter.</summary>
    public DecimalMark MarkFor(ReadOnlySpan<char> cell)
    {
        if (!cell.Contains(','))
        {
            return header.Grid.Delimiter is null or ',' ? DecimalMark.Point : Mark;
        }

        // Spreadsheets part cells with semicolons where the comma is the decimal mark.
        return Mark == DecimalMark.Unknown && header.Grid.Delimiter == ';' ? DecimalMark.Comma : Mark;
    }

    private List<T> Shown<T>(Func<ReadOnlySpan<char>, T> shownBy)
        where T : struct, Enum
    {
        var shown = new HashSet<T>();
        var grid = header.Grid.Restart();
        for (var row = 0; row < RowsSampled && grid.MoveNext(); row++)
        {
            foreach (var position in header.Positions)
            {
                if (grid.Line > header.Line && position >= 0 && position < grid.Cells.Count)
                {
                    shown.Add(shownBy(grid.Cells[position].Span));
                }
            }
        }

        shown.Remove(default);
        return [.. shown];
    }
}
