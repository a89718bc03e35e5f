using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;
using NodaTime;
using NodaTime.Text;

namespace Gsc.Scheduling.Core.Ground;

/// <summary>Lays a site's working week over the horizon. Time zones come from Noda Time, so every machine agrees.</summary>
internal static class WorkingHoursReader
{
    // Set-up, tear-down and the last slot may reach beyond the horizon.
    private const int MarginSeconds = 2 * Seconds.PerDay;

    public static TimeSet ReadOffHours(Site site, Place place, FieldReader fields)
    {
        var zone = Zone(site.TimeZone, place / "timeZone", fields);
        if (site.WorkingHours is not { } hours)
        {
            return TimeSet.Empty;
        }

        place /= "workingHours";
        var days = hours.Days.Count == 0
            ? [.. Enum.GetValues<IsoDayOfWeek>().Where(day => day is >= IsoDayOfWeek.Monday and <= IsoDayOfWeek.Friday)]
            : hours.Days.At(place / "days").Select(day => Day(day.Item, day.Place, fields)).ToHashSet();
        var holidays = hours.Holidays.At(place / "holidays").Select(day => Date(day.Item, day.Place, fields)).ToHashSet();
        var (opens, closes) = (Clock(hours.Start, place / "start", fields), Clock(hours.End, place / "end", fields));

        var covered = fields.Horizon.Window.Widen(MarginSeconds, MarginSeconds);
        var firstDate = Instant.FromUnixTimeSeconds(fields.Horizon.StartUnixSeconds + covered.Start)
            .InZone(zone).Date.PlusDays(-1);
        var shifts = Enumerable.Range(0, (covered.Seconds / Seconds.PerDay) + 4)
            .Select(firstDate.PlusDays)
            .Where(date => days.Contains(date.DayOfWeek) && !holidays.Contains(date))
            .Select(date => new TimeWindow(SecondsOf(date + opens), SecondsOf(date.PlusDays(closes <= opens ? 1 : 0) + closes)));
        return new TimeSet(new TimeSet(shifts).GapsWithin(covered));

        int SecondsOf(LocalDateTime local) =>
            fields.Horizon.SecondsOf(local.InZoneLeniently(zone).ToInstant().ToUnixTimeSeconds());
    }

    private static DateTimeZone Zone(string name, Place place, FieldReader fields)
    {
        var zone = name == "" ? DateTimeZone.Utc : DateTimeZoneProviders.Tzdb.GetZoneOrNull(name);
        if (zone is null)
        {
            var hint = Spelling.Hint(name, DateTimeZoneProviders.Tzdb.Ids);
            fields.Error(place, $"{Quote.Of(name)} is no IANA time zone, as Europe/Brussels is.{hint}");
        }

        return zone ?? DateTimeZone.Utc;
    }

    private static IsoDayOfWeek Day(string name, Place place, FieldReader fields)
    {
        var week = Enum.GetValues<IsoDayOfWeek>()[1..];
        var day = Array.Find(week, day => name.Length >= 3 && $"{day}".StartsWith(name, StringComparison.OrdinalIgnoreCase));
        if (day == IsoDayOfWeek.None)
        {
            fields.Error(place, $"{Quote.Of(name)} is no day of the week.{Spelling.Hint(name, week.Select(day => $"{day}"))}");
        }

        return day;
    }

    private static LocalDate Date(string text, Place place, FieldReader fields)
    {
        if (!LocalDatePattern.Iso.Parse(text).TryGetValue(default, out var date))
        {
            fields.Error(place, $"{Quote.Of(text)} is no date. Write it as 2024-12-25.");
        }

        return date;
    }

    private static LocalTime Clock(string text, Place place, FieldReader fields)
    {
        if (text is "" or "24:00" or "24:00:00")
        {
            return LocalTime.Midnight;
        }

        if (!TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], out var time))
        {
            fields.Error(place, $"{Quote.Of(text)} is no time of day. Write it as 08:00 or 17:30.");
        }

        return LocalTime.FromTimeOnly(time);
    }
}
