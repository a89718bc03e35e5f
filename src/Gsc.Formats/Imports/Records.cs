using Gsc.Text.Values;

namespace Gsc.Formats.Imports;

/// <summary>The items of a file in another program's format, gathered as a table, so that one binder serves all.</summary>
internal sealed class Records
{
    private readonly List<string> _headings = [];
    private readonly Dictionary<string, int> _positions = [];
    private readonly List<(int Line, string[] Cells)> _rows = [];

    /// <param name="headings">The columns that the table has even where it has no rows.</param>
    public Records(params string[] headings) => Array.ForEach(headings, heading => PositionOf(heading));

    public int Count => _rows.Count;

    /// <param name="cells">Of several under one heading, the first that has a value counts.</param>
    public void Add(int line, params IEnumerable<(string Heading, string? Text)> cells)
    {
        var given = cells.Where(cell => !string.IsNullOrEmpty(cell.Text))
            .Select(cell => (Position: PositionOf(cell.Heading), cell.Text)).ToList();
        var row = new string[_headings.Count];
        Array.Fill(row, "");
        foreach (var (position, text) in given.DistinctBy(cell => cell.Position))
        {
            row[position] = text!;
        }

        _rows.Add((line, row));
    }

    /// <summary>Changes each cell of a column, if there is such a column.</summary>
    public void Rewrite(string heading, Func<string, string> change)
    {
        var position = _positions.GetValueOrDefault(Typography.Fold(heading), int.MaxValue);
        foreach (var (_, cells) in _rows.Where(row => position < row.Cells.Length))
        {
            cells[position] = change(cells[position]);
        }
    }

    public List<(int Line, string[] Cells)> WithHeader() => [(0, [.. _headings]), .. _rows];

    private int PositionOf(string heading)
    {
        var key = Typography.Fold(heading);
        if (_positions.TryAdd(key, _headings.Count))
        {
            _headings.Add(heading);
        }

        return _positions[key];
    }
}
