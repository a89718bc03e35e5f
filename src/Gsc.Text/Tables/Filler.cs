using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>Rows below the header that hold no data.</summary>
internal static class Filler
{
    // Only units that the columns have anyway: a row that says "km" or "rad" must not be passed over in silence.
    private static readonly string[] HarmlessUnits = ["", "deg", "degrees", "m", "utc"];

    /// <summary>Whether a row is empty, a <c>#</c> comment, the header again, or units just below the header.</summary>
    public static bool Is(List<ReadOnlyMemory<char>> cells, Header header, int line)
    {
        var last = cells.FindLastIndex(cell => !cell.IsEmpty);
        return last < 0
            || (last == 0 && cells[0].Span.StartsWith('#'))
            || header.IsRepeatedBy(cells)
            || (line == header.Line + 1 && cells.TrueForAll(cell => HarmlessUnits.Contains(Typography.Fold(cell.Span))));
    }
}
