using System.Text;
using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>
/// A plan as iCalendar (RFC 5545): an event for each booking, and a cancelled one for each that a replan dropped.
/// </summary>
internal sealed class PlanCalendar(PlanExport export, TextWriter output)
{
    private const int LongestLineBytes = 75;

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

        var events = BookingIds.Completed(export.Plan.Bookings.Concat(export.Plan.Changes?.Dropped ?? []));
        foreach (var (position, booking) in events.Index())
        {
            WriteEvent(booking, position < export.Plan.Bookings.Count ? "CONFIRMED" : "CANCELLED");
        }

        Line("END:VCALENDAR");
    }

    private void WriteEvent(Booking booking, string status)
    {
        var site = export.SiteOf(booking);
        var title = string.Join(": ", new[] { booking.Task, booking.Satellite }.Where(name => name != ""));
        Line("BEGIN:VEVENT");
        Line($"UID:{Escape(booking.Id)}@gsccluster");
        Line($"DTSTAMP:{Format(Timestamp.FromDateTimeOffset(export.Now))}");
        Line($"SEQUENCE:{Math.Max(0, (int)(export.Now - SequenceEpoch).TotalSeconds)}");
        Line($"DTSTART:{Format(booking.Start)}");
        Line($"DTEND:{Format(booking.End)}");
        Line($"SUMMARY:{Escape(title)}");
        Line($"LOCATION:{Escape(site == booking.Antenna ? site : $"{booking.Antenna} ({site})")}");
        Line($"STATUS:{status}");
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

    private static string Format(Timestamp time) => Times.FromUnixSeconds(time.Seconds).ToString("yyyyMMdd'T'HHmmss'Z'");

    private static string Escape(string text) => new StringBuilder(PlanExport.Printable(text))
        .Replace(@"\", @"\\").Replace(";", @"\;").Replace(",", @"\,")
        .Replace("\r\n", @"\n").Replace("\r", @"\n").Replace("\n", @"\n")
        .ToString();
}
