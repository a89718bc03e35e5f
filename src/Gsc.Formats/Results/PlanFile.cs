using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Results;

/// <summary>Plans to check: a result, or one plan as a table of bookings or a calendar.</summary>
/// <param name="Lines">For a table, the line of each booking. Null for any other file.</param>
public sealed record PlanFile(Result Result, IReadOnlyList<int>? Lines)
{
    /// <summary>What could be read, which is of no use where <paramref name="findings"/> has gained errors.</summary>
    /// <param name="horizon">The scenario's, which settles a table's dates where their day and month could swap.</param>
    public static PlanFile? Read(string path, FindingList findings, Interval? horizon = null) =>
        ResultFile.Open(path, findings) is { } file ? Read(file, horizon, findings) : null;

    private static PlanFile? Read(SourceFile file, Interval? horizon, FindingList findings)
    {
        if (Document.IsJson(file))
        {
            return ResultFile.Read(file, findings) is { } result ? new PlanFile(result, Lines: null) : null;
        }

        if (CalendarFile.IsCalendar(file))
        {
            return CalendarFile.Read(file, findings) is { } events ? new PlanFile(new Result { Plans = { events } }, null) : null;
        }

        DateRange? dates = horizon is null ? null : new DateRange(horizon.Start.ToDateTime(), horizon.End.ToDateTime());
        if (TableBinder.Read(file, Booking.Descriptor, findings, new TableRequest { Horizon = dates }) is not { } rows)
        {
            return null;
        }

        var plan = new Plan { Bookings = { rows.Select(row => (Booking)row.Message) } };
        return new PlanFile(new Result { Plans = { plan } }, rows.ConvertAll(row => row.Line));
    }
}
