using System.Globalization;
using Gsc.Text.Findings;

namespace Gsc.Text.Values;

/// <summary>Which of day and month a file puts first in a date such as 03/04/2024.</summary>
public enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
}

/// <summary>Moments in UTC, to and from text.</summary>
public static class Times
{
    /// <summary>The length of <c>2024-10-01T08:00:00Z</c>.</summary>
    public const int FormattedLength = 20;

    /// <summary>
    /// Reads ISO 8601 and what people make of it: a space for the T, an offset, fractions of a second, no seconds, no time,
    /// a day of the year, or a month's name. A time with no offset is in UTC, whatever the machine's zone.
    /// </summary>
    /// <param name="order">Settles what 03/04/2024 means. Where it is unknown, that date is refused.</param>
    public static Parsed<DateTime> Parse(ReadOnlySpan<char> text, DateOrder order = DateOrder.Unknown) =>
        TryParseStandard(text, out var time) ? time : LooseTimes.Parse(text, order);

    /// <summary>For a format that counts seconds since 1970. It is rounded to the nearest second.</summary>
    /// <remarks>Some programs write milliseconds, which as seconds would be a thousand years away.</remarks>
    public static Parsed<DateTime> ParseUnixSeconds(string? text) =>
        Numbers.Parse(text) is { Succeeded: true, Value: > 0 and < 3e13 and var count }
            ? new(FromUnixSeconds((long)Math.Round(count < 3e10 ? count : count / 1000)), null)
            : new(default, $"{Quote.Of(text)} is not a time in seconds since 1970.");

    /// <summary>Seconds since 1970, to the nearest.</summary>
    public static long ToUnixSeconds(DateTime time) =>
        ((time.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond)
        - (DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerSecond);

    public static DateTime FromUnixSeconds(long seconds) => DateTime.UnixEpoch.AddTicks(seconds * TimeSpan.TicksPerSecond);

    /// <summary>As <c>2024-10-01T08:00:00Z</c>.</summary>
    public static string Format(long unixSeconds) =>
        string.Create(FormattedLength, unixSeconds, (text, time) => Format(time, text));

    /// <summary>As <c>2024-10-01T08:00:00Z</c>, to the nearest second.</summary>
    public static string Format(DateTime time) => Format(ToUnixSeconds(time));

    /// <summary>Writes <see cref="FormattedLength"/> characters, and allocates nothing.</summary>
    public static void Format(long unixSeconds, Span<char> destination)
    {
        FromUnixSeconds(unixSeconds).TryFormat(destination, out var length, "s", CultureInfo.InvariantCulture);
        destination[length] = 'Z';
    }

    // The form that this program writes, read without a pattern, since a pass table holds millions.
    private static bool TryParseStandard(ReadOnlySpan<char> text, out DateTime time)
    {
        time = default;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, 'T', _, _, ':', _, _, ':', _, _, 'Z'])
        {
            return false;
        }

        var (year, month, day) = (Digits(text[..4]), Digits(text[5..7]), Digits(text[8..10]));
        var (hour, minute, second) = (Digits(text[11..13]), Digits(text[14..16]), Digits(text[17..19]));
        if (!LooseTimes.IsDate(year, month, day) || hour > 23 || minute > 59 || second > 59)
        {
            return false;
        }

        time = new DateTime(year, month, day, hour, minute, second, DateTimeKind.Utc);
        return true;
    }

    private static int Digits(ReadOnlySpan<char> text)
    {
        var value = 0;
        foreach (var digit in text)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return int.MaxValue;
            }

            value = (10 * value) + digit - '0';
        }

        return value;
    }
}
