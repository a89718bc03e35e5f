using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Tables;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>A plan's bookings, slots and actions as CSV. The bookings read back as a plan to check, and as pins.</summary>
internal static class PlanCsv
{
    private const string NumberFormat = "0.######";

    public static void WriteBookings(Result result, Plan plan, TextWriter output)
    {
        var csv = new CsvWriter(output);
        csv.Row(BookingColumn.All.Select(column => column.Name));
        foreach (var booking in plan.Bookings)
        {
            EndRow(csv, result, booking);
        }
    }

    /// <summary>A provider's cancellations come first, since they may free the time that is then asked for.</summary>
    public static void WriteActions(Result result, Plan plan, TextWriter output)
    {
        var csv = new CsvWriter(output);
        csv.Row(BookingColumn.All.Select(column => column.Name).Prepend("action"));
        foreach (var actions in plan.Changes?.Actions ?? [])
        {
            foreach (var (action, bookings) in new[] { ("cancel", actions.Cancel), ("ask", actions.Ask) })
            {
                foreach (var booking in bookings)
                {
                    EndRow(csv.Text(action), result, booking);
                }
            }
        }
    }

    public static void WriteSlots(Plan plan, string currency, TextWriter output)
    {
        var csv = new CsvWriter(output);
        csv.Row("antenna", "start", "end", "days", "cost", "currency");
        foreach (var slot in plan.Slots)
        {
            csv.Text(slot.Antenna).Time(slot.Start.Seconds).Time(slot.End.Seconds);
            csv.Number(slot.Days).Number(slot.Cost, NumberFormat).Text(currency).EndRow();
        }
    }

    private static void EndRow(CsvWriter csv, Result result, Booking booking)
    {
        foreach (var column in BookingColumn.All)
        {
            _ = column.ValueOf(result, booking) switch
            {
                string text => csv.Text(text),
                Timestamp time => csv.Time(time.Seconds),
                var number => csv.Number((double?)number, NumberFormat),
            };
        }

        csv.EndRow();
    }
}
