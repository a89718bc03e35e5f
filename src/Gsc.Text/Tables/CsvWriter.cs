using System.Buffers;
using System.Globalization;
using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>Writes CSV cell by cell, the same under any locale, with no allocation for ordinary cells.</summary>
public sealed class CsvWriter(TextWriter output)
{
    // Semicolons and tabs are quoted too, since a spreadsheet may split on them and find a formula behind.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private bool _rowBegun;

    /// <summary>Writes a whole row of text, such as the header.</summary>
    public void Row(params IEnumerable<string> cells)
    {
        foreach (var cell in cells)
        {
            Text(cell);
        }

        EndRow();
    }

    /// <summary>
    /// Text that a spreadsheet would run as a formula gets a leading apostrophe. What would pass for a comment is quoted.
    /// </summary>
    public CsvWriter Text(string text)
    {
        var guarded = FormulaGuard.IsNeeded(text) ? $"'{text}" : text;
        var needsQuotes = guarded.AsSpan().ContainsAny(NeedQuotes) || (!_rowBegun && text.StartsWith('#'));
        return Cell(needsQuotes ? $"\"{guarded.Replace("\"", "\"\"")}\"" : guarded);
    }

    /// <summary>Null gives an empty cell.</summary>
    /// <param name="format">Such as <c>F2</c>. Without one, the shortest text that reads back as the same number.</param>
    public CsvWriter Number(double? number, string? format = null)
    {
        if (number is not { } value)
        {
            return Cell("");
        }

        Span<char> text = stackalloc char[32];
        return value.TryFormat(text, out var length, format, CultureInfo.InvariantCulture)
            ? Cell(text[..length])
            : Cell(value.ToString(format, CultureInfo.InvariantCulture));
    }

    public CsvWriter Time(long unixSeconds)
    {
        Span<char> text = stackalloc char[Times.FormattedLength];
        Times.Format(unixSeconds, text);
        return Cell(text);
    }

    public void EndRow()
    {
        output.Write('\n');
        _rowBegun = false;
    }

    private CsvWriter Cell(scoped ReadOnlySpan<char> text)
    {
        if (_rowBegun)
        {
            output.Write(',');
        }

        output.Write(text);
        _rowBegun = true;
        return this;
    }
}
