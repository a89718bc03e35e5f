namespace Gsc.Text.Tables;

/// <summary>The rows of one sheet of a workbook that hold something, each with its number.</summary>
internal sealed class SheetGrid(IReadOnlyList<(int Number, string[] Cells)> rows) : Grid
{
    private int _next;

    public override Grid Restart() => new SheetGrid(rows);

    public override bool MoveNext()
    {
        if (_next == rows.Count)
        {
            return false;
        }

        (Line, var cells) = rows[_next++];
        Cells.Clear();
        Cells.AddRange(cells.Select(cell => cell.AsMemory().Trim()));
        return true;
    }
}
