using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>The row that names a table's columns, and where each wanted column stands in it.</summary>
internal sealed class Header
{
    // Room for a title and export details, without reading a whole file once for each delimiter.
    private const int RowsSearched = 50;
    private const int HeadingsCompared = 200;

    private static readonly string[] IdleEndings = ["utc", "time", "timeutc", "name"];

    private readonly IReadOnlyList<Column> _columns;
    private readonly string[] _folded;

    private Header(Grid grid, IReadOnlyList<Column> columns)
    {
        (Grid, Line, _columns) = (grid, grid.Line, columns);
        Headings = [.. grid.Cells.Select(cell => cell.ToString())];
        _folded = Array.ConvertAll(Headings, heading => Typography.Fold(heading));
        Positions = [.. columns.Select(column => Array.IndexOf(_folded, Typography.Fold(column.Name)))];
        Units = new string[columns.Count];
        for (var column = 0; column < columns.Count; column++)
        {
            MatchLoosely(column);
        }
    }

    public Grid Grid { get; }

    public int Line { get; }

    public string[] Headings { get; }

    /// <summary>For each wanted column, its position in a row, or -1.</summary>
    public int[] Positions { get; }

    /// <summary>For each wanted column, the unit of time that its heading names, or null.</summary>
    public string?[] Units { get; }

    private int Matches => Positions.Count(position => position >= 0);

    /// <summary>The row that names most of the columns, in any of the grids: the sheets, or the ways to split a text.</summary>
    public static Header? Find(IEnumerable<Grid> grids, IReadOnlyList<Column> columns)
    {
        Header? best = null;
        foreach (var grid in grids)
        {
            for (var row = 0; row < RowsSearched && grid.MoveNext(); row++)
            {
                var header = new Header(grid, columns);
                best = header.Matches > (best?.Matches ?? 0) ? header : best;
            }
        }

        return best;
    }

    /// <summary>Reports columns that are missing, doubled or likely misspelt. False where the rows cannot be read.</summary>
    public bool Check(string file, FindingList findings)
    {
        var place = new Place(File: file, Line: Line);
        var unused = Headings.Where((heading, position) => heading.Length > 0 && !Positions.Contains(position))
            .Take(HeadingsCompared).ToList();
        var usable = true;
        foreach (var (column, position) in _columns.Zip(Positions))
        {
            var near = position < 0 ? Resembling(column, unused) : null;
            if (position >= 0 && Array.LastIndexOf(_folded, _folded[position]) != position)
            {
                findings.Error(place, $"Two columns are headed {Quote.Of(Headings[position])}. Rename or remove one.");
                usable = false;
            }
            else if (position < 0 && column.Required)
            {
                findings.Error(place, $"The column '{column.Name}' is missing. " + (near is null
                    ? $"The table needs {string.Join(", ", _columns.Where(other => other.Required).Select(other => other.Name))}."
                    : $"If it is {Quote.Of(near)}, rename that."));
                usable = false;
            }
            else if (near is not null)
            {
                findings.Warn(place, $"The column {Quote.Of(near)} is ignored. Did you mean '{column.Name}'?");
            }
        }

        return usable;
    }

    /// <summary>Whether a row is this header again, as where files were joined.</summary>
    public bool IsRepeatedBy(List<ReadOnlyMemory<char>> cells)
    {
        for (var position = 0; position < Headings.Length; position++)
        {
            if (position >= cells.Count || !cells[position].Span.SequenceEqual(Headings[position]))
            {
                return false;
            }
        }

        return true;
    }

    // A slip of the finger, or a zone or unit that is not ours, as in "Start (CET)".
    private string? Resembling(Column column, List<string> headings) =>
        headings.Find(heading => Spelling.Nearest(heading, _columns.Select(other => other.Name)) == column.Name)
        ?? headings.Find(heading => heading.StartsWith($"{column.Name} (", StringComparison.OrdinalIgnoreCase));

    private void MatchLoosely(int column)
    {
        foreach (var name in _columns[column].Aliases.Prepend(_columns[column].Name).Select(name => Typography.Fold(name)))
        {
            for (var position = 0; position < _folded.Length && Positions[column] < 0; position++)
            {
                if (_folded[position].StartsWith(name, StringComparison.Ordinal) && !Positions.Contains(position))
                {
                    var ending = _folded[position][name.Length..];
                    var isUnit = _columns[column].HoldsDurations && Durations.SecondsIn(ending) is not null;
                    if (isUnit || ending.Length == 0 || IdleEndings.Contains(ending))
                    {
                        (Positions[column], Units[column]) = (position, isUnit ? ending : null);
                    }
                }
            }
        }
    }
}
