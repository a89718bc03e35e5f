using System.Globalization;
using System.Text.RegularExpressions;
using Gsc.Text.Findings;

namespace Gsc.Text.Values;

/// <summary>Which sign a file puts before decimals.</summary>
public enum DecimalMark
{
    Unknown,
    Point,
    Comma,
}

/// <summary>
/// Numbers as people write them: <c>1234.5</c>, <c>1,234.5</c>, <c>1.234,5</c>, <c>1 234,5</c> or <c>1.2345e3</c>.
/// </summary>
public static partial class Numbers
{
    /// <param name="mark">Settles what <c>1,234</c> and <c>1.234</c> mean. Where it is unknown, the first is refused.</param>
    public static Parsed<double> Parse(ReadOnlySpan<char> text, DecimalMark mark = DecimalMark.Unknown)
    {
        if (mark != DecimalMark.Comma && TryParsePlain(text, out var number))
        {
            return number;
        }

        var plain = Typography.Plain(text).TrimEnd('°', ' ');
        if (EitherWay().IsMatch(plain))
        {
            if (mark == DecimalMark.Unknown && plain.Contains(','))
            {
                var (whole, fraction) = (plain.Replace(",", ""), plain.Replace(',', '.'));
                return new(0, $"{Quote.Of(text)} could mean {whole} or {fraction}. Write the one that you mean.");
            }
        }
        else
        {
            mark = MarkShownBy(plain);
        }

        return TryParsePlain(Digits(plain, mark), out number)
            ? number
            : new Parsed<double>(0, $"{Quote.Of(text)} is not a number, such as 12.5.");
    }

    /// <summary>The mark that this text must be using, if it is a number that can be read in only one way.</summary>
    internal static DecimalMark MarkShownBy(ReadOnlySpan<char> text)
    {
        var last = text.LastIndexOfAny('.', ',');
        if (last < 0 || !Numeric().IsMatch(text) || EitherWay().IsMatch(text))
        {
            return DecimalMark.Unknown;
        }

        var groupsThousands = text.Count(text[last]) > 1;
        var mark = text[last] == ',' != groupsThousands ? DecimalMark.Comma : DecimalMark.Point;

        // An id such as 1.2.3, or a date such as 2024.10.01, is no number, and shows nothing.
        return TryParsePlain(Digits(Typography.Plain(text), mark), out _) ? mark : DecimalMark.Unknown;
    }

    private static string Digits(string text, DecimalMark mark) =>
        mark == DecimalMark.Comma ? Ungrouped(text, '.').Replace(',', '.') : Ungrouped(text, ',');

    private static bool TryParsePlain(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    private static string Ungrouped(string text, char separator)
    {
        var spaced = text.Replace(separator, ' ').Replace('\'', ' ');
        return Grouped().IsMatch(spaced) ? spaced.Replace(" ", "") : text.Replace(separator, '?');
    }

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"^[-+]?[0-9.,'\s]+([eE][-+]?[0-9]+)?$")]
    private static partial Regex Numeric();

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}( [0-9]{3})+([.,][0-9]*)?$")]
    private static partial Regex Grouped();
}
