using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Formats.Exports;
using Gsc.Formats.Sources;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.V1;
using Ical.Net;
using Ical.Net.CalendarComponents;

namespace Gsc.Formats.Results;

/// <summary>Reads the plan back from a calendar that <see cref="PlanCalendar"/> wrote, with its events as they now lie.</summary>
internal static class CalendarFile
{
    public static bool IsCalendar(SourceFile file) =>
        file.Head.AsSpan().TrimStart().StartsWith("BEGIN:VCALENDAR", StringComparison.OrdinalIgnoreCase);

    public static Plan? Read(SourceFile file, FindingList findings)
    {
        var place = new Place(File: file.Name);
        try
        {
            var text = TextDecoder.Decode(file.Bytes, file.Name, findings).TrimStart();
            var events = (Calendar.Load(Tidied(text)) ?? throw new FormatException("It never ends.")).Events
                .Where(entry => entry.Status != "CANCELLED" && !entry.Properties.ContainsKey(PlanCalendar.PastProperty))
                .ToList();
            if (events.Find(entry => FaultOf(entry) is not null) is { } faulty)
            {
                findings.Error(place, $"The event {Quote.Of(faulty.Summary ?? faulty.Uid ?? "")} {FaultOf(faulty)}");
                return null;
            }

            return new Plan { Bookings = { events.Select(BookingOf).OrderBy(booking => booking.Start) } };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The library throws whatever its parser ran into.
            findings.Error(place, $"This calendar cannot be read. {fault.Message}");
            return null;
        }
    }

    private static string? FaultOf(CalendarEvent entry) =>
        Own(entry, "ANTENNA") == "" || entry.Start is null || entry.End is null
            ? $"is no booking: it lacks its start, its end or {PlanCalendar.PropertyPrefix}ANTENNA. "
                + "Give a calendar that gsc export wrote."
        : entry.Properties.ContainsKey("RRULE") || entry.Properties.ContainsKey("RDATE")
            ? "repeats. Give each booking an event of its own."
        : StatusOf(entry).Error is { } error ? $"has a wrong {PlanCalendar.PropertyPrefix}STATUS. {error}"
        : null;

    private static (object? Value, string? Error) StatusOf(CalendarEvent entry) => Own(entry, "STATUS") is not "" and var status
        ? Scalars.Parse(Booking.Descriptor.Fields[Booking.StatusFieldNumber], status)
        : (BookingStatus.Unspecified, null);

    // Editors leave blanks at the ends of lines. What is read back is percent-encoded, and so has none of its own.
    private static string Tidied(string text) => string.Concat(text.ReplaceLineEndings("\n").Split('\n')
        .Select(line => line.TrimEnd()).Where(line => line != "").Select(line => line + "\r\n"));

    private static string Own(CalendarEvent entry, string name) =>
        Uri.UnescapeDataString(entry.Properties.Get<string>(PlanCalendar.PropertyPrefix + name) ?? "");

    private static Booking BookingOf(CalendarEvent entry) => new()
    {
        Satellite = Own(entry, "SATELLITE"),
        Antenna = Own(entry, "ANTENNA"),
        Task = Own(entry, "TASK"),
        Demand = Own(entry, "DEMAND"),
        Id = Own(entry, "ID"),
        Status = (BookingStatus)StatusOf(entry).Value!,
        Start = entry.Start!.AsUtc.ToTimestamp(),
        End = entry.End!.AsUtc.ToTimestamp(),
    };
}
