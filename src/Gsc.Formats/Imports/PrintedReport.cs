using System.Text.RegularExpressions;
using Gsc.Text.Findings;

namespace Gsc.Formats.Imports;

/// <summary>The tables of a report that was laid out for print, with runs of blanks between its columns.</summary>
/// <param name="idleHeadings">How the headings start that the format has, and that tell nothing which a pass needs.</param>
internal sealed partial class PrintedReport(string file, string[] idleHeadings, FindingList findings)
{
    // A report shows what it is within so many, so a table of a million rows need not be searched.
    private const int LettersToTell = 1 << 16;

    private string[] _headings = [];

    public Records Records { get; } = new();

    /// <summary>The lines that hold more than blanks and rules, trimmed. Comments are passed over.</summary>
    public static IEnumerable<(int Number, string Text)> LinesOf(string text) => text.ReplaceLineEndings("\n")
        .Split('\n', StringSplitOptions.TrimEntries)
        .Select((line, index) => (Number: index + 1, Text: line.Replace('\u00A0', ' ')))
        .Where(line => line.Text.AsSpan().ContainsAnyExcept("- \t\u001A") && line.Text[0] != '#');

    /// <summary>The start of a text, by which to tell its format.</summary>
    public static string HeadOf(string text) => text[..Math.Min(text.Length, LettersToTell)].Replace('\u00A0', ' ');

    public static bool HasHeader(string text) => Header().IsMatch(text);

    public Place PlaceOf(int line) => new(File: file, Line: line);

    /// <summary>Takes a line as a header or as a row under the last one. Any other is an error.</summary>
    /// <param name="names">The cells that the report gives above its table.</param>
    public void Take(int number, string line, params (string, string?)[] names)
    {
        var cells = Gap().Split(line);
        if (HasHeader(line))
        {
            _headings = cells;
        }
        else if (cells.Length != _headings.Length)
        {
            findings.ErrorInRow(PlaceOf(number), $"{Quote.Of(line)} is not a row of {_headings.Length} cells, two blanks apart.");
        }
        else
        {
            Records.Add(number, [.. names, .. _headings.Zip<string, string?>(cells).Where(cell => !IsIdle(cell.First))]);
        }
    }

    private bool IsIdle(string heading) => idleHeadings.Any(idle => heading.StartsWith(idle, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"Start Time \([^)]*\)(\s{2,}|\t)Stop Time", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex Gap();
}
