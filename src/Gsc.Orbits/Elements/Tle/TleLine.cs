using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements.Tle;

/// <summary>Line 1 or line 2 of an element set: fields in fixed columns, and a check digit.</summary>
internal sealed class TleLine
{
    private const int ChecksumColumn = 69;

    // No name that starts with "1 " or "2 " is longer.
    private const int LongestLookalike = 24;

    private readonly string _text;

    public TleLine(ReadOnlySpan<char> text, int number)
    {
        (_text, Number) = (text.ToString().Replace('\u2212', '-'), number);
        if (LayoutFaultOf(_text) is not null && Respaced(_text) is { } mended && LayoutFaultOf(mended) is null)
        {
            _text = mended[^1] == ChecksumOf(mended) ? mended : _text;
        }
    }

    /// <summary>In its file, counted from 1.</summary>
    public int Number { get; }

    public int? CatalogueNumber => _text.Length >= 7 ? CatalogueNumbers.Parse(Columns(3, 7)) : null;

    /// <summary>Why the fields cannot be where they belong, or null where they are.</summary>
    public string? LayoutFault => LayoutFaultOf(_text);

    public string? ChecksumDoubt =>
        _text.Length < ChecksumColumn ? "The line has no checksum, so a lost character would go unnoticed."
        : _text[ChecksumColumn - 1] == ChecksumOf(_text) ? null
        : $"The checksum is {Quote.Of(Columns(ChecksumColumn, ChecksumColumn))}, but the line adds up to {ChecksumOf(_text)}. "
            + "It is used as it stands; check it against its source.";

    /// <summary>'1' or '2' for a line of a set, damaged or not; otherwise null.</summary>
    public static char? KindOf(ReadOnlySpan<char> text) =>
        text is ['1' or '2', var gap, ..] && char.IsWhiteSpace(gap)
        && (text.Length > LongestLookalike || (text.Length >= 7 && CatalogueNumbers.Parse(text[2..7]) is not null))
            ? text[0]
            : null;

    /// <summary>Counted from 1, both included, as the format is specified.</summary>
    public ReadOnlySpan<char> Columns(int first, int last) => _text.AsSpan(first - 1, last - first + 1);

    private static string? LayoutFaultOf(string text)
    {
        if (text.Length < ChecksumColumn - 1)
        {
            return $"The line has {text.Length} characters, and needs {ChecksumColumn}.";
        }

        // The blanks between fields, and their decimal points, show whether anything has shifted.
        var layout = text[0] == '1'
            ? "1 ?????? ???????? ?????.???????? ?????????? ???????? ???????? "
            : "2 ????? ???.???? ???.???? ??????? ???.???? ???.???? ??.";
        for (var i = 0; i < layout.Length; i++)
        {
            if (layout[i] != '?' && layout[i] != text[i])
            {
                var wanted = layout[i] == ' ' ? "a blank" : "a decimal point";
                return $"Column {i + 1} holds {Quote.Of(text.AsSpan(i, 1))} in place of {wanted}. A field has shifted.";
            }
        }

        return null;
    }

    // Web pages and mail close up runs of blanks. The checksum ignores blanks, so it still vouches for the result.
    private static string? Respaced(string text) => text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) switch
    {
        ["1", var id, .. { Length: < 2 } launch, var epoch, var rate, var acceleration, var drag, var type, var end] =>
            $"1 {id,6} {launch.FirstOrDefault(),-8} {epoch,14} {rate,10} {acceleration,8} {drag,8} {type} {end,5}",
        ["2", var id, var tilt, var node, var eccentricity, var perigee, var anomaly, var motion, .. { Length: < 2 } end] =>
            $"2 {id,5} {tilt,8} {node,8} {eccentricity,7} {perigee,8} {anomaly,8} "
            + (end is [var count] ? $"{motion,11}{count,6}" : $"{motion,17}"),
        _ => null,
    };

    private static char ChecksumOf(string text)
    {
        var sum = 0;
        foreach (var letter in text.AsSpan(0, ChecksumColumn - 1))
        {
            sum += char.IsAsciiDigit(letter) ? letter - '0' : letter == '-' ? 1 : 0;
        }

        return (char)('0' + sum % 10);
    }
}
