using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Results;

/// <summary>Plans to check or to replan from: a result, or one plan as a table of bookings or a calendar.</summary>
/// <param name="Lines">For a table, the line of each booking. Null for any other file.</param>
public sealed record PlanFile(Result Result, IReadOnlyList<int>? Lines)
{
    // The plan that a table or a calendar was written from.
    private Plan? _origin;

    /// <summary>Whether the recorders' fills come from a result whose bookings are no longer the table's.</summary>
    public bool HasStaleFills => _origin is { Downlinks.Count: > 0 } && !HaveSameTimes(_origin, Result.Plans[0]);

    /// <summary>What could be read, which is of no use where <paramref name="findings"/> has gained errors.</summary>
    /// <param name="horizon">The scenario's, which settles a table's dates where their day and month could swap.</param>
    public static PlanFile? Read(string path, FindingList findings, Interval? horizon = null)
    {
        var file = ResultFile.Open(path, findings);
        var plans = file is null ? null : Read(file, horizon, findings);
        if (plans is not null && !Document.IsJson(file!))
        {
            plans.InheritFrom(ResultFolder.ResultBeside(path), findings);
        }

        return plans;
    }

    /// <summary>One of its plans, as the plan in force.</summary>
    /// <inheritdoc cref="Baselines.Of"/>
    public Baseline BaselineOf(Plan plan, Timestamp? now) =>
        Baselines.Of(Result, _origin is null ? plan : new Plan(plan) { Scores = { _origin.Scores } }, now);

    /// <summary>
    /// A table holds bookings and no more. Where their ids show that it came from a plan of the result beside it, that supplies
    /// the rest: the revision, the horizon, the past, the refusals and the recorders' fills.
    /// </summary>
    private void InheritFrom(string resultPath, FindingList findings)
    {
        var plan = Result.Plans[0];
        var ids = plan.Bookings.Select(booking => booking.Id).Where(id => id != "").ToHashSet();
        if ((ids.Count == 0 && plan.Bookings.Count > 0) || !File.Exists(resultPath)
            || ReadOrWarn(resultPath, findings) is not { Plans.Count: > 0 } result)
        {
            return;
        }

        // The recommended plan is the one that the table was written from, unless it holds exactly another.
        var origin = result.Plans.FirstOrDefault(candidate => HaveSameTimes(candidate, plan)) ?? result.Plans[0];
        if (!origin.Bookings.Any(booking => ids.Contains(booking.Id)) && origin.Bookings.Count + ids.Count > 0)
        {
            return;
        }

        (_origin, plan.Changes) = (origin, origin.Changes);
        (Result.Revision, Result.Now, Result.Horizon) = (result.Revision, result.Now, result.Horizon);
        Result.DemandDigest = result.DemandDigest;
        Result.RecommendsCompromise = result.RecommendsCompromise || !ReferenceEquals(origin, result.Plans[0]);
        plan.Downlinks.Add(origin.Downlinks);
        var gigabytes = origin.Bookings.Where(booking => booking.HasGigabytes).ToLookup(booking => booking.Id);
        foreach (var booking in plan.Bookings.Where(booking => !booking.HasGigabytes && gigabytes.Contains(booking.Id)))
        {
            booking.Gigabytes = gigabytes[booking.Id].First().Gigabytes;
        }
    }

    private static Result? ReadOrWarn(string resultPath, FindingList findings)
    {
        try
        {
            return ResultFile.Read(resultPath);
        }
        catch (BadInputException broken)
        {
            findings.Warn(
                new Place(File: resultPath),
                $"This cannot be read, so the bookings beside it have no past and no refusals. {broken.Errors[0].Message}");
            return null;
        }
    }

    private static bool HaveSameTimes(Plan one, Plan other) => one.Bookings.Count == other.Bookings.Count
        && one.Bookings.Select(TimesOf).ToHashSet().SetEquals(other.Bookings.Select(TimesOf));

    private static (string, string, long?, long?) TimesOf(Booking booking) =>
        (booking.Id, booking.Antenna, booking.Start?.Seconds, booking.End?.Seconds);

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
