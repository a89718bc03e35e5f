using System.Text;
using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Planning.Results;
using Gsc.Scheduling.Planning.Wording;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>
/// A plan as iCalendar (RFC 5545): an event for each booking, and a cancelled one for each that was dropped, refused or failed.
/// </summary>
internal sealed class PlanCalendar(PlanExport export, TextWriter output)
{
    /// <summary>Begins the properties that hold a booking's names, percent-encoded, for reading it back.</summary>
    public const string PropertyPrefix = "X-GSC-";

    /// <summary>Marks an event from before the horizon, which stays in the calendar and is not in the plan.</summary>
    public const string PastProperty = $"{PropertyPrefix}PAST";

    private const int LongestLineBytes = 75;

    private static readonly string[] ReadBack = ["satellite", "antenna", "task", "id", "demand", "status"];

    // A calendar takes an update only with a higher SEQUENCE. Seconds since this day fit its 32 bits until 2088.
    private static readonly DateTimeOffset SequenceEpoch = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(PlanExport export, TextWriter output) => new PlanCalendar(export, output).WriteCalendar();

    private void WriteCalendar()
    {
        Line("BEGIN:VCALENDAR");
        Line("VERSION:2.0");
        Line("PRODID:-//GscCluster//gsc//EN");
        if (export.Result.Scenario != "")
        {
            Line($"X-WR-CALNAME:{Escape(export.Result.Scenario)}");
        }

        var (planned, changes) = (export.Plan.Bookings.Count, export.Plan.Changes ?? new Changes());
        List<Booking> cancelled = [.. changes.Dropped, .. changes.Refused, .. changes.Failed];
        var events = BookingIds.Completed([.. export.Plan.Bookings, .. cancelled, .. changes.Past]);
        foreach (var (position, booking) in events.Index())
        {
            var isPast = position >= planned + cancelled.Count;
            WriteEvent(booking, isCancelled: booking.IsVoid || (position >= planned && !isPast), isPast);
        }

        // A calendar must have a component, and this is one that shows nothing.
        if (events.Count == 0)
        {
            Array.ForEach(
                [
                    "BEGIN:VTIMEZONE", "TZID:UTC", "BEGIN:STANDARD", "DTSTART:19700101T000000", "TZOFFSETFROM:+0000",
                    "TZOFFSETTO:+0000", "END:STANDARD", "END:VTIMEZONE",
                ],
                Line);
        }

        Line("END:VCALENDAR");
    }

    private void WriteEvent(Booking booking, bool isCancelled, bool isPast)
    {
        var site = export.Result.SiteOf(booking.Antenna);
        var title = string.Join(": ", new[] { booking.Task, booking.Satellite }.Where(name => name != ""));
        var facts = BookingColumn.All.Select(column => (Column: column, Text: TextOf(column.ValueOf(export.Result, booking))))
            .Where(fact => fact.Text != "" && !(isCancelled && !booking.IsVoid && fact.Column.Name == "status"))
            .ToList();
        Line("BEGIN:VEVENT");
        Line($"UID:{Escape(booking.Id)}@gsccluster");
        Line($"DTSTAMP:{Format(Timestamp.FromDateTimeOffset(export.Now))}");
        Line($"SEQUENCE:{Math.Clamp((long)(export.Now - SequenceEpoch).TotalSeconds + export.Revision, 0, int.MaxValue)}");
        Line($"DTSTART:{Format(booking.Start)}");
        Line($"DTEND:{Format(booking.End)}");
        Line($"SUMMARY:{Escape(title)}");
        Line($"LOCATION:{Escape(site == booking.Antenna ? site : $"{booking.Antenna} ({site})")}");
        Line($"DESCRIPTION:{Escape(string.Join('\n', facts.Select(fact => $"{fact.Column.Heading}: {fact.Text}")))}");
        Line($"STATUS:{(isCancelled ? "CANCELLED" : "CONFIRMED")}");
        foreach (var (column, text) in facts.Where(fact => ReadBack.Contains(fact.Column.Name)))
        {
            Line($"{PropertyPrefix}{column.Name.ToUpperInvariant()}:{Uri.EscapeDataString(text)}");
        }

        if (isPast)
        {
            Line($"{PastProperty}:TRUE");
        }

        Line("END:VEVENT");
    }

    // A long line is folded between characters, never inside one.
    private void Line(string text)
    {
        var bytes = 0;
        Span<char> letters = stackalloc char[2];
        foreach (var letter in text.EnumerateRunes())
        {
            if (bytes + letter.Utf8SequenceLength > LongestLineBytes)
            {
                output.Write("\r\n ");
                bytes = 1;
            }

            output.Write(letters[..letter.EncodeToUtf16(letters)]);
            bytes += letter.Utf8SequenceLength;
        }

        output.Write("\r\n");
    }

    // The event's own start and end say when.
    private static string TextOf(object? value) => value is double number ? Figure.Of(number) : value as string ?? "";

    private static string Format(Timestamp time) => Times.FromUnixSeconds(time.Seconds).ToString("yyyyMMdd'T'HHmmss'Z'");

    private static string Escape(string text) => new StringBuilder(PlanExport.Printable(text))
        .Replace(@"\", @"\\").Replace(";", @"\;").Replace(",", @"\,")
        .Replace("\r\n", @"\n").Replace("\r", @"\n").Replace("\n", @"\n")
        .ToString();
}
