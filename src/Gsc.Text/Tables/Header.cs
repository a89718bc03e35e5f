using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>The row that names a table's columns, and where each wanted column stands in it.</summary>
internal sealed class Header
{
    // Room for a title and export details, without reading a whole file once for each delimiter.
    private const int RowsSearched = 50;
    private const int HeadingsNamed = 30;

    private readonly IReadOnlyList<Column> _columns;
    private readonly bool _isCommentedOut;
    private readonly string[] _folded;
    private readonly bool[] _isAccountedFor;
    private readonly Dictionary<int, (int Column, string Reason)> _doubts = [];

    private Header(Grid grid, IReadOnlyList<Column> columns, HeadingPattern[] patterns, HashSet<string> ignored)
    {
        (Grid, Line, _columns, _isCommentedOut) = (grid, grid.Line, columns, grid.IsCommentedOut);
        Headings = [.. grid.Cells.Select(cell => cell.ToString())];
        _folded = Array.ConvertAll(Headings, heading => Typography.Fold(heading));
        _isAccountedFor = Array.ConvertAll(_folded, heading => heading == "" || ignored.Contains(heading));
        (Positions, Factors) = ([.. columns.Select(_ => -1)], new double?[columns.Count]);

        // The user's own choices come first, then headings that are a column's very name, and then the rest.
        var all = Enumerable.Range(0, columns.Count);
        foreach (var column in all.OrderBy(column => columns[column].Heading is null))
        {
            var name = Typography.Fold(columns[column].Heading ?? columns[column].Name);
            TryTake(column, Array.IndexOf(_folded, name), patterns[column]);
        }

        foreach (var column in all)
        {
            for (var position = 0; position < Headings.Length && Positions[column] < 0; position++)
            {
                TryTake(column, position, patterns[column]);
            }
        }
    }

    public Grid Grid { get; }

    public int Line { get; }

    public string[] Headings { get; }

    /// <summary>For each wanted column, its position in a row, or -1.</summary>
    public int[] Positions { get; }

    /// <summary>For each wanted column, what the unit that its heading names is in the column's own; or null.</summary>
    public double?[] Factors { get; }

    private int Matches => Positions.Count(position => position >= 0) + _doubts.Count;

    /// <summary>The row that names most of the columns, in any of the grids: the sheets, or the ways to split a text.</summary>
    public static Header? Find(IEnumerable<Grid> grids, IReadOnlyList<Column> columns, TableOptions options)
    {
        HeadingPattern[] patterns = [.. columns.Select(column => new HeadingPattern(column))];
        var ignored = options.Ignored.Select(heading => Typography.Fold(heading)).ToHashSet();
        Header? best = null;
        foreach (var grid in grids)
        {
            for (var row = 0; row < RowsSearched && grid.MoveNext(); row++)
            {
                var header = new Header(grid, columns, patterns, ignored);
                best = header.IsBetterThan(best) ? header : best;
            }
        }

        return best;
    }

    /// <summary>Reports columns that are missing, doubled or not used.</summary>
    public void Check(string file, string advice, FindingList findings)
    {
        var place = new Place(File: file, Line: Line);
        var unused = Enumerable.Range(0, Headings.Length).Where(position => !_isAccountedFor[position]).ToList();
        var missing = new List<string>();
        foreach (var (index, column) in _columns.Index())
        {
            if (Positions[index] is >= 0 and var position && _folded.Count(heading => heading == _folded[position]) > 1)
            {
                findings.Error(place, $"Two columns are headed {Quote.Of(Headings[position])}. Rename or remove one.");
                unused.RemoveAll(other => _folded[other] == _folded[position]);
            }
            else if (Positions[index] < 0 && (column.Required || column.Heading is not null))
            {
                var near = unused.Take(HeadingsNamed).FirstOrDefault(other => MeaningOf(other) == index, -1);
                unused.Remove(near);
                if (near < 0 && column.Heading is null)
                {
                    missing.Add($"'{column.Name}'");
                }
                else
                {
                    findings.Error(place, Missing(column, near));
                }
            }
        }

        if (missing.Count > 0)
        {
            findings.Error(place, $"{Subject(missing)} missing.{advice}");
        }

        WarnOf(unused, place, advice, findings);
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

    private static string Subject(List<string> names) =>
        names is [var only] ? $"The column {only} is" : $"The columns {string.Join(", ", names)} are";

    // A comment may list the columns above the row that names them. A heading of '#' alone is that of the rows' numbers.
    private bool IsBetterThan(Header? other) => Matches > (other?.Matches ?? 0)
        || (other is { _isCommentedOut: true, Headings: [not "#", ..] } && !_isCommentedOut && Matches == other.Matches);

    private void TryTake(int column, int position, HeadingPattern pattern)
    {
        if (position < 0 || _isAccountedFor[position] || pattern.Fit(Headings[position], _folded[position]) is not { } fit)
        {
            return;
        }

        if (fit.Doubt is { } reason)
        {
            _doubts.TryAdd(position, (column, reason));
        }
        else
        {
            (Positions[column], Factors[column], _isAccountedFor[position]) = (position, fit.Factor, true);
        }
    }

    /// <summary>The missing column that an unused heading may be, with an unknown unit or a slip of the finger.</summary>
    private int MeaningOf(int position)
    {
        if (_doubts.TryGetValue(position, out var doubt))
        {
            return doubt.Column;
        }

        var names = _columns.Select(column => column.Heading ?? column.Name).ToList();
        return Spelling.Nearest(Headings[position], names) is { } nearest && Positions[names.IndexOf(nearest)] < 0
            ? names.IndexOf(nearest)
            : -1;
    }

    private string Missing(Column column, int near) =>
        _doubts.TryGetValue(near, out var doubt) ? $"The column {Quote.Of(Headings[near])} cannot be read. {doubt.Reason}"
        : column.Heading is null ? $"The column '{column.Name}' is missing. If it is {Quote.Of(Headings[near])}, rename that."
        : $"No column is headed {Quote.Of(column.Heading)}, which was given for '{column.Name}'."
            + Spelling.Hint(column.Heading, Headings.Take(HeadingsNamed));

    private void WarnOf(List<int> unused, Place place, string advice, FindingList findings)
    {
        var unknown = new List<string>();
        foreach (var position in unused.Take(HeadingsNamed))
        {
            if (MeaningOf(position) is >= 0 and var column)
            {
                var reason = _doubts.TryGetValue(position, out var doubt)
                    ? doubt.Reason
                    : $"Did you mean '{_columns[column].Name}'?";
                findings.Warn(place, $"The column {Quote.Of(Headings[position])} is not used. {reason}");
            }
            else
            {
                unknown.Add(Quote.Of(Headings[position]));
            }
        }

        if (unknown.Count > 0)
        {
            var others = unused.Count > HeadingsNamed ? $", and nor are {unused.Count - HeadingsNamed} more" : "";
            findings.Warn(place, $"{Subject(unknown)} not used{others}.{advice}");
        }
    }
}
