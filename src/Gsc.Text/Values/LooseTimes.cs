using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Gsc.Text.Findings;

namespace Gsc.Text.Values;

/// <summary>Every spelling of a moment other than the standard one.</summary>
internal static partial class LooseTimes
{
    private const string Fix = "Write it as 2024-10-01T08:00:00Z.";
    private const int LongestText = 64;

    // No orbit is older, and the far end leaves room for any arithmetic on a time.
    private const int FirstYear = 1900;
    private const int LastYear = 2999;

    public static Parsed<DateTime> Parse(ReadOnlySpan<char> text, DateOrder order)
    {
        var match = MatchOf(text);
        if (!match.Success)
        {
            var cause = Numbers.Parse(text).Succeeded ? "is a number, where a time is needed" : "is not a time";
            return Refuse(text, $"{cause}. {Fix}");
        }

        var (year, month, day) = (Number(match, "year"), Month(match), Number(match, "day"));
        if (match.Groups["first"].Success)
        {
            var (first, second) = (Number(match, "first"), Number(match, "second"));
            order = OrderOf(first, second) is not DateOrder.Unknown and var shown ? shown : order;
            if (order == DateOrder.Unknown && first != second)
            {
                return Refuse(text, "could have the day or the month first. Put the year first: " +
                    $"{year}-{second:00}-{first:00} or {year}-{first:00}-{second:00}.");
            }

            (day, month) = order == DateOrder.DayFirst ? (first, second) : (second, first);
        }

        if (year is < FirstYear or > LastYear)
        {
            return Refuse(text, $"is outside the years {FirstYear} to {LastYear}.");
        }

        var date = match.Groups["ordinal"].Success ? OrdinalDate(year, Number(match, "ordinal"))
            : IsDate(year, month, day) ? new DateTime(year, month, day, 0, 0, 0, DateTimeKind.Utc)
            : null;
        return date + TimeOfDay(match) - Offset(match) ?? Refuse(text, "is not on the calendar or the clock.");
    }

    public static bool IsDate(int year, int month, int day) =>
        year is >= FirstYear and <= LastYear && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);

    /// <summary>The order that this text must be using, if it is a date that can be read in only one way.</summary>
    public static DateOrder OrderShownBy(ReadOnlySpan<char> text) =>
        MatchOf(text) is var match && match.Groups["first"].Success
            ? OrderOf(Number(match, "first"), Number(match, "second"))
            : DateOrder.Unknown;

    /// <summary>Whether a time is as a spreadsheet shows one by default: the year last, and no seconds.</summary>
    public static bool LacksSeconds(ReadOnlySpan<char> text) =>
        MatchOf(text).Groups is var parts && parts["year"].Index > 0 && parts["m"].Success && !parts["s"].Success;

    // The pattern's digits include other scripts', which no integer parser reads.
    private static Match MatchOf(ReadOnlySpan<char> text) =>
        text.Length <= LongestText && Typography.Plain(text) is var plain && Ascii.IsValid(plain)
            ? Moment().Match(plain)
            : Match.Empty;

    private static DateOrder OrderOf(int first, int second) =>
        first > 12 ? DateOrder.DayFirst : second > 12 ? DateOrder.MonthFirst : DateOrder.Unknown;

    private static DateTime? OrdinalDate(int year, int day) =>
        new DateTime(year, 1, 1, 0, 0, 0, DateTimeKind.Utc).AddDays(day - 1) is var date && date.Year == year ? date : null;

    private static int Month(Match match) => match.Groups["name"] is { Success: true, Value: var name }
        ? 1 + Array.FindIndex(
            DateTimeFormatInfo.InvariantInfo.MonthNames, month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase))
        : Number(match, "month");

    private static TimeSpan? TimeOfDay(Match match)
    {
        var (hour, minute, second) = (Number(match, "h"), Number(match, "m"), Number(match, "s"));
        if (match.Groups["half"].Success)
        {
            hour = hour > 12 ? int.MaxValue : (hour % 12) + (match.Groups["half"].Value is "p" or "P" ? 12 : 0);
        }

        // 24:00 is the end of the day, and second 60 is a leap second.
        var fraction = double.Parse($"0.{match.Groups["fraction"].Value}0", CultureInfo.InvariantCulture);
        return (hour < 24 && minute < 60 && second <= 60) || (hour, minute, second) == (24, 0, 0)
            ? new TimeSpan(hour, minute, second) + TimeSpan.FromTicks((long)Math.Round(fraction * TimeSpan.TicksPerSecond))
            : null;
    }

    private static TimeSpan? Offset(Match match) => Number(match, "zoneH") is <= 14 and var hours
        && Number(match, "zoneM") is < 60 and var minutes
        ? new TimeSpan(hours, minutes, 0) * (match.Groups["sign"].Value == "-" ? -1 : 1)
        : null;

    private static int Number(Match match, string group) =>
        match.Groups[group] is { Success: true } found ? int.Parse(found.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static Parsed<DateTime> Refuse(ReadOnlySpan<char> text, string reason) => new(default, $"{Quote.Of(text)} {reason}");

    [GeneratedRegex(
        """
        ^(  (?<year>\d{4}) [-/.] (?<month>\d\d?) [-/.] (?<day>\d\d?)            # 2024-10-01
          | (?<year>\d{4}) [-/:.\ ] (?<ordinal>\d{3})                           # 2024-275
          | (?<year>\d{4}) (?<month>\d\d) (?<day>\d\d) (?=T)                    # 20241001T
          | (?<day>\d\d?) \. (?<month>\d\d?) \. (?<year>\d{4})                  # 01.10.2024
          | (?<first>\d\d?) [-/] (?<second>\d\d?) [-/] (?<year>\d{4})           # 01/10/2024
          | (?<day>\d\d?) [-\ ] (?<name>[a-z]{3,9}) [-\ ] (?<year>\d{4})        # 1 Oct 2024
          | (?<name>[a-z]{3,9}) \ (?<day>\d\d?) ,? \ (?<year>\d{4})             # Oct 1, 2024
        )
        ( ([T_/:-] | ,?\ +)
          ( (?<h>\d\d?) : (?<m>\d\d) (: (?<s>\d\d) ([.,] (?<fraction>\d+))?)? (\ ? (?<half>[ap]) m)?
          | (?<=T) (?<h>\d\d) (?<m>\d\d) (?<s>\d\d)? )
          \ * (Z | UTC | GMT)? (\ ? (?<sign>[-+]) (?<zoneH>\d\d?) (:? (?<zoneM>\d\d))?)?
        | \ * (Z | UTC) )?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
        | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Moment();
}
