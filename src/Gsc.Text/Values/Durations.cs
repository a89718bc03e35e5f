using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Gsc.Text.Findings;

namespace Gsc.Text.Values;

/// <summary>
/// Durations as people write them: <c>900s</c>, <c>15 min</c>, <c>1h30m</c>, <c>1.5h</c>, <c>PT15M</c> or <c>00:15:00</c>.
/// </summary>
public static partial class Durations
{
    private const string Examples = "Write it as 900s, 15m, 1h30m, 2d, PT15M or 00:15:00.";
    private const double LongestSeconds = 100 * 365.25 * 86_400;

    /// <summary>
    /// A bare number is refused, since its unit would be a guess. A leading minus is read; the caller judges it.
    /// </summary>
    public static Parsed<TimeSpan> Parse(ReadOnlySpan<char> text)
    {
        var typed = Typography.Plain(text).ToLowerInvariant();
        if (EitherWay().Match(typed) is { Success: true, Value: var amount })
        {
            var (whole, fraction) = (amount.Replace(",", ""), amount.Replace(',', '.'));
            return Refuse(text, $"could mean {whole} or {fraction}. Write the one that you mean.");
        }

        var plain = typed.Replace(',', '.').AsSpan();
        var sign = plain.StartsWith('-') ? -1 : 1;
        plain = plain is ['-' or '+', .. var unsigned] ? unsigned : plain;
        if (Amount(plain) is not null)
        {
            return Refuse(text, $"has no unit. Write {text.Trim()}s, {text.Trim()}m or {text.Trim()}h.");
        }

        var seconds = plain.Contains(':') ? ClockSeconds(plain)
            : plain is ['p', .. var iso] ? IsoSeconds(iso)
            : UnitSeconds(plain);
        return seconds switch
        {
            null when plain.Count(':') == 1 => Refuse(text, $"could be hours and minutes, or minutes and seconds. {Examples}"),
            null => Refuse(text, $"is not a duration. {Examples}"),
            > LongestSeconds => Refuse(text, "is longer than a hundred years."),
            _ => TimeSpan.FromTicks(sign * (long)Math.Round(seconds.Value * TimeSpan.TicksPerSecond)),
        };
    }

    /// <summary>The shortest form that <see cref="Parse"/> reads back, such as <c>1h30m</c>.</summary>
    public static string Format(long seconds) => Format(TimeSpan.FromSeconds(seconds));

    /// <inheritdoc cref="Format(long)"/>
    public static string Format(TimeSpan duration)
    {
        var text = new StringBuilder(duration < TimeSpan.Zero ? "-" : "");
        var length = duration.Duration();
        var seconds = (decimal)(length.Ticks % TimeSpan.TicksPerMinute) / TimeSpan.TicksPerSecond;
        foreach (var (amount, unit) in new[] { (length.Days, 'd'), (length.Hours, 'h'), (length.Minutes, 'm'), (seconds, 's') })
        {
            if (amount > 0)
            {
                text.Append(CultureInfo.InvariantCulture, $"{amount}{unit}");
            }
        }

        return text.Length == 0 ? "0s" : text.ToString();
    }

    /// <summary>The seconds in a unit that is named in lower case, or null where it is none.</summary>
    internal static double? SecondsIn(ReadOnlySpan<char> unit) => unit switch
    {
        "ms" => 0.001,
        "s" or "sec" or "secs" or "second" or "seconds" => 1,
        "m" or "min" or "mins" or "minute" or "minutes" => 60,
        "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
        "d" or "day" or "days" => 86_400,
        "w" or "week" or "weeks" => 7 * 86_400,
        _ => null,
    };

    private static double? ClockSeconds(ReadOnlySpan<char> text)
    {
        Span<Range> parts = stackalloc Range[4];
        return text.Split(parts, ':') == 3
            && Amount(text[parts[1]]) is < 60 and var minutes
            && Amount(text[parts[2]]) is < 60 and var seconds
            ? (Amount(text[parts[0]]) * 3600) + (minutes * 60) + seconds
            : null;
    }

    // Before the T, an M is months, which have no fixed length.
    private static double? IsoSeconds(ReadOnlySpan<char> text)
    {
        var time = text.IndexOf('t');
        var date = time < 0 ? text : text[..time];
        return date.ContainsAny("hms") ? null
            : time < 0 ? UnitSeconds(date)
            : (date.IsEmpty ? 0 : UnitSeconds(date)) + UnitSeconds(text[(time + 1)..]);
    }

    private static double? UnitSeconds(ReadOnlySpan<char> text)
    {
        double? seconds = text.IsEmpty ? null : 0;
        while (!text.IsEmpty && seconds is not null)
        {
            var unitStart = text.IndexOfAnyInRange('a', 'z');
            if (unitStart < 0)
            {
                return null;
            }

            var unitLength = text[unitStart..].IndexOfAnyExceptInRange('a', 'z');
            var unitEnd = unitLength < 0 ? text.Length : unitStart + unitLength;
            seconds += Amount(text[..unitStart]) * SecondsIn(text[unitStart..unitEnd]);
            text = text[unitEnd..];
        }

        return seconds;
    }

    private static double? Amount(ReadOnlySpan<char> text) =>
        double.TryParse(text.Trim(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount)
        && double.IsFinite(amount)
            ? amount
            : null;

    private static Parsed<TimeSpan> Refuse(ReadOnlySpan<char> text, string reason) => new(default, $"{Quote.Of(text)} {reason}");

    // The comma of "1,500 min" may group thousands. That of a clock's seconds cannot.
    [GeneratedRegex("(?<![0-9:])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")]
    private static partial Regex EitherWay();
}
