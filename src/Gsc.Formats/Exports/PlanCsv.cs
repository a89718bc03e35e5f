using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Tables;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>A plan's bookings and slots as CSV. The bookings read back as a plan to check, and as pins.</summary>
internal static class PlanCsv
{
    private const string NumberFormat = "0.######";

    public static void WriteBookings(Result result, Plan plan, TextWriter output)
    {
        var csv = new CsvWriter(output);
        csv.Row(BookingColumn.All.Select(column => column.Name));
        foreach (var booking in plan.Bookings)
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
}
