using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Results;

/// <summary>Plans to check or to replan from: a result, or one plan as a table of bookings or a calendar.</summary>
/// <param name="Lines">For a table, the line of each booking. Null for any other file.</param>
public sealed record PlanFile(Result Result, IReadOnlyList<int>? Lines)
{
    /// <summary>What could be read, which is of no use where <paramref name="findings"/> has gained errors.</summary>
    /// <param name="horizon">The scenario's, which settles a table's dates where their day and month could swap.</param>
    public static PlanFile? Read(string path, FindingList findings, Interval? horizon = null)
    {
        var file = ResultFile.Open(path, findings);
        var plans = file is null ? null : Read(file, horizon, findings);
        if (plans is not null && !Document.IsJson(file!))
        {
            plans.InheritFrom(Path.Combine(Path.GetDirectoryName(path) ?? "", ResultFile.Name));
        }

        return plans;
    }

    /// <summary>
    /// A table holds bookings and no more. Where their ids show that it came from the result beside it, that supplies the
    /// revision, the past and the refusals.
    /// </summary>
    private void InheritFrom(string resultPath)
    {
        var (findings, plan) = (new FindingList(), Result.Plans[0]);
        var ids = plan.Bookings.Select(booking => booking.Id).Where(id => id != "").ToHashSet();
        if ((ids.Count > 0 || plan.Bookings.Count == 0) && File.Exists(resultPath)
            && ResultFile.Open(resultPath, findings) is { } file
            && ResultFile.Read(file, findings) is { Plans: [var first, ..] } origin && !findings.HasErrors
            && (first.Bookings.Any(booking => ids.Contains(booking.Id)) || first.Bookings.Count + ids.Count == 0))
        {
            (Result.Revision, Result.Now, plan.Changes) = (origin.Revision, origin.Now, first.Changes);
        }
    }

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

        DateRange? dates = horizon is { Start: { } start, End: { } end } ? new(start.ToDateTime(), end.ToDateTime()) : null;
        if (TableBinder.Read(file, Booking.Descriptor, findings, new TableRequest { Horizon = dates }) is not { } rows)
        {
            return null;
        }

        var plan = new Plan { Bookings = { rows.Select(row => (Booking)row.Message) } };
        return new PlanFile(new Result { Plans = { plan } }, rows.ConvertAll(row => row.Line));
    }
}
