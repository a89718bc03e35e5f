using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>Rows below the header that hold no data.</summary>
internal static class Filler
{
    // Only units that the columns have anyway: a row that says "km" or "rad" must not be passed over in silence.
    private static readonly string[] HarmlessUnits = ["", "deg", "degrees", "m", "utc"];

    // What STK puts under the rows of a report.
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Statistics = new HashSet<string>
    {
        "Statistics", "Global Statistics", "Section Statistics",
        "Min Duration", "Max Duration", "Mean Duration", "Total Duration",
    }.GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Whether a row is empty, a <c>#</c> comment, statistics, the header again, or units just below it.</summary>
    public static bool Is(Grid grid, Header header)
    {
        var cells = grid.Cells;
        var last = cells.FindLastIndex(cell => !cell.IsEmpty);
        return last < 0
            || IsComment(grid, last, header)
            || IsStatistic(cells[0].Span)
            || header.IsRepeatedBy(cells)
            || (grid.Line == header.Line + 1 && AreHarmlessUnits(cells, header));
    }

    /// <summary>Whether a row is the word "Total" with nothing but numbers and durations beside it.</summary>
    public static bool IsTotals(List<ReadOnlyMemory<char>> cells) =>
        cells[0].Span.StartsWith("total", StringComparison.OrdinalIgnoreCase)
        && Typography.Fold(cells[0].Span) is "total" or "totals"
        && cells.Skip(1).All(cell => cell.IsEmpty || Numbers.Parse(cell.Span, DecimalMark.Point).Succeeded
            || Durations.Parse(cell.Span).Succeeded);

    /// <summary>Whether a <c>#</c> is followed by a space, as in a comment, and unlike in the name <c>#1</c>.</summary>
    public static bool IsProse(ReadOnlySpan<char> cell) => cell is ['#', ..] && cell.TrimStart('#') is [] or [' ', ..];

    // Only what cannot be a row of data, nor have swallowed one in an open quotation mark. The reader warns of the rest.
    private static bool IsComment(Grid grid, int lastFilled, Header header)
    {
        var (cells, width) = (grid.Cells, header.Headings.Length);
        var isProse = IsProse(cells[0].Span);
        return lastFilled == 0
            ? isProse || (width > 1 && cells[0].Span.StartsWith('#'))
            : isProse && grid.IsCommentedOut && cells.Count != width && !cells.Exists(cell => cell.Span.Contains('\n'));
    }

    private static bool IsStatistic(ReadOnlySpan<char> cell) =>
        Statistics.Contains(cell.Contains('\u00A0') ? Typography.Plain(cell) : cell);

    private static bool AreHarmlessUnits(List<ReadOnlyMemory<char>> cells, Header header) => cells.Index().All(cell =>
        HarmlessUnits.Contains(Typography.Fold(cell.Item.Span))
        || (cell.Index < header.Headings.Length && EndsInUnit(header.Headings[cell.Index], $"{cell.Item.Span.Trim("()[]")}")));

    private static bool EndsInUnit(string heading, string unit) =>
        heading.EndsWith($"({unit})", StringComparison.Ordinal) || heading.EndsWith($"[{unit}]", StringComparison.Ordinal);
}
