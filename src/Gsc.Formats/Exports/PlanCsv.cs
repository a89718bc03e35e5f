using Gsc.Text.Tables;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>A plan's bookings and slots as CSV. The bookings read back as a plan to check, and as pins.</summary>
internal static class PlanCsv
{
    public static void WriteBookings(Plan plan, TextWriter output)
    {
        var csv = new CsvWriter(output);
        csv.Row("satellite", "antenna", "task", "start", "end");
        foreach (var booking in plan.Bookings)
        {
            csv.Text(booking.Satellite).Text(booking.Antenna).Text(booking.Task);
            csv.Time(booking.Start.Seconds).Time(booking.End.Seconds).EndRow();
        }
    }

    public static void WriteSlots(Plan plan, string currency, TextWriter output)
    {
        var csv = new CsvWriter(output);
        csv.Row("antenna", "start", "end", "days", "cost", "currency");
        foreach (var slot in plan.Slots)
        {
            csv.Text(slot.Antenna).Time(slot.Start.Seconds).Time(slot.End.Seconds);
            csv.Number(slot.Days).Number(slot.Cost, "0.######").Text(currency).EndRow();
        }
    }
}
