using System.Globalization;

namespace Gsc.Text.Tables;

/// <summary>Keeps a spreadsheet from running a CSV cell as a formula, by a leading apostrophe that reading removes.</summary>
internal static class FormulaGuard
{
    /// <summary>
    /// Text that already has apostrophes before a formula needs one more, or reading would take one of its own.
    /// </summary>
    public static bool IsNeeded(ReadOnlySpan<char> text) =>
        text.TrimStart('\'').TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..] && !IsNumber(text);

    public static ReadOnlyMemory<char> Remove(ReadOnlyMemory<char> cell) =>
        cell.Span is ['\'', .. var rest] && (IsNeeded(rest) || (rest is ['-' or '+', ..] && IsNumber(rest))) ? cell[1..] : cell;

    private static bool IsNumber(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);
}
