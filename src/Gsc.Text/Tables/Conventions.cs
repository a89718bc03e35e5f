using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>How a table writes numbers and dates, learnt from the cells that can be read in only one way.</summary>
internal sealed class Conventions(Header header, DateRange? horizon)
{
    // Enough to meet a telling cell, in a table that has any, without reading a huge one twice.
    private const int RowsSampled = 20_000;

    private DecimalMark? _mark;
    private DateOrder? _order;

    public DateOrder Order => _order ??= Shown(LooseTimes.OrderShownBy) switch
    {
        [var only] => only,
        [] when horizon is { } range => range.OrderFitting(Cells().Select(cell => cell.ToString())),
        _ => DateOrder.Unknown,
    };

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
        where T : struct, Enum => [.. Cells().Select(cell => shownBy(cell.Span)).Distinct().Except([default])];

    private IEnumerable<ReadOnlyMemory<char>> Cells()
    {
        var grid = header.Grid.Restart();
        for (var row = 0; row < RowsSampled && grid.MoveNext(); row++)
        {
            if (grid.Line <= header.Line || (grid.IsCommentedOut && Filler.IsProse(grid.Cells[0].Span)))
            {
                continue;
            }

            foreach (var position in header.Positions)
            {
                if (position >= 0 && position < grid.Cells.Count)
                {
                    yield return grid.Cells[position];
                }
            }
        }
    }
}
