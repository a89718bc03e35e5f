using Gsc.Scheduling.Planning.Wording;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Cli.Display;

/// <summary>A result for people: the recommended timetable and its details, and last the answer, which stays on screen.</summary>
internal sealed class ResultText(Result result, Page page)
{
    // A timetable of a few screens is printed whole. Of a longer one, the start shows what it looks like.
    private const int LongestWholeTimetable = 100;
    private const int SampleBookings = 20;

    public void Write()
    {
        if (result.Plans is [var recommended, ..])
        {
            WriteTimetable(recommended);
            WriteChanges(recommended.Changes);
            page.List($"Left out: {recommended.Omissions.Count:N0}", recommended.Omissions, Describe);
            WriteCosts(recommended);
        }

        page.List("Bounds", KeyBounds(), Describe);
        page.List("Notes", result.Notes, note => note);
        if (result.Plans.Count > 0)
        {
            new AnswerText(result).Write(page, Headline());
            return;
        }

        page.Heading(Headline());
        if (result.Infeasibility is { } why)
        {
            WriteInfeasibility(why);
        }
    }

    private static string Describe(Booking booking) => $"{Whose(booking.Satellite, booking.Task)} on {WhereAndWhen(booking)}";

    private static string Describe(Move move) => $"{Describe(move.From)} → {WhereAndWhen(move.To)}";

    private static string Describe(Omission omission)
    {
        var when = omission.Interval is { } interval ? $" from {Readable.Time(interval.Start)}" : "";
        return $"{Whose(omission.Satellite, omission.Task)}{when}: {omission.Reason}".TrimStart(' ', ':');
    }

    private static string Whose(string satellite, string task) => $"{task} {satellite}".Trim();

    private static string WhereAndWhen(Booking booking) =>
        $"{booking.Antenna} at {Readable.Time(booking.Start)} for {LengthOf(booking)}";

    private static string LengthOf(Booking booking) => Durations.Format(booking.End.Seconds - booking.Start.Seconds);

    // A plan is far from the bound of a score that nobody asked for, and that is no fault of it.
    private List<Bound> KeyBounds()
    {
        var sought = ScoreWords.Deciding(result.ScoreDefinitions).ConvertAll(score => score.Name);
        return [.. result.Bounds.Where(bound => result.Plans.Count == 0 || sought.Contains(bound.Score))];
    }

    private string Headline()
    {
        var run = result.Run;
        var ending = run.StopReason switch
        {
            StopReason.Evaluations => "the budget was spent",
            StopReason.TimeLimit => "the time was up",
            StopReason.Stagnation => "it had stopped improving",
            StopReason.Cancelled => "it was cancelled",
            _ => "nothing was left to try",
        };
        var title = $"{(result.Scenario == "" ? result.Kind : result.Scenario)}: {Readable.Counted(result.Plans.Count, "plan")}";
        return run.SearchTime is { } time
            ? $"{title} from {Readable.Counted(run.Evaluations, "evaluation")} in {Readable.Span(time.ToTimeSpan())}; {ending}"
            : title;
    }

    private void WriteInfeasibility(Infeasibility why)
    {
        if (why.Nearest is { Scores.Count: > 0 } nearest)
        {
            page.Heading($"The nearest attempt, which is no plan to fly: {Readable.Counted(nearest.Bookings.Count, "booking")}");
            AnswerText.WriteScores(page, ScoreWords.Deciding(result.ScoreDefinitions), nearest);
        }

        page.List(why.Proven ? "No plan can exist" : "No plan was found", why.Causes, cause => cause, most: 30);
        page.List("What would help", why.Remedies, remedy => remedy, most: 30);
    }

    private void WriteCosts(Plan plan)
    {
        var currency = result.Currency == "" ? "" : $" ({result.Currency})";
        foreach (var (by, lines) in new[] { ("provider", plan.Costs?.Providers), ("site", plan.Costs?.Sites) })
        {
            if (lines is { Count: > 1 })
            {
                page.Heading($"Cost by {by}{currency}");
                page.Table([by, "total", "bookings", "usage", "fees", "to reach its minimum"], lines, CellsOf, SampleBookings, 2);
            }
        }

        static string[] CellsOf(CostLine line) =>
        [
            line.Name == "" ? "(none)" : line.Name, Figure.Of(line.Total), $"{line.Bookings:N0}", Figure.Of(line.Usage),
            line.Fees > 0 ? Figure.Of(line.Fees) : "", line.TopUp > 0 ? Figure.Of(line.TopUp) : "",
        ];
    }

    private void WriteTimetable(Plan plan)
    {
        page.Heading($"Recommended timetable: {Readable.Counted(plan.Bookings.Count, "booking")}");
        if (plan.Bookings.Count > 0)
        {
            page.Table(
                ["start (UTC)", "length", "antenna", "task", "satellite", "demand"],
                plan.Bookings,
                booking =>
                [
                    Readable.Time(booking.Start), LengthOf(booking), booking.Antenna, booking.Task, booking.Satellite,
                    booking.Demand,
                ],
                plan.Bookings.Count <= LongestWholeTimetable ? LongestWholeTimetable : SampleBookings,
                essential: 5);
        }
    }

    private void WriteChanges(Changes? changes)
    {
        if (changes is not null)
        {
            var (moved, dropped, added) = (changes.Moved.Count, changes.Dropped.Count, changes.Added.Count);
            page.Heading($"Changes: {changes.Kept} kept, {moved} moved, {dropped} dropped, {added} added");
            page.List("Moved", changes.Moved, Describe, SampleBookings);
            page.List("Dropped", changes.Dropped, Describe, SampleBookings);
            page.List("Added", changes.Added, Describe, SampleBookings);
            page.List("Cut short by an outage", changes.Shortened, Describe, SampleBookings);
            page.List("Failed", changes.Failed, Describe, SampleBookings);
            page.List("Refused", changes.Refused, Describe, SampleBookings);
            foreach (var actions in changes.Actions)
            {
                WriteActions(actions);
            }
        }
    }

    private void WriteActions(ProviderActions actions)
    {
        var whom = actions.Provider == "" ? "Sites with no provider" : $"Provider {actions.Provider}";
        page.Heading($"{whom}: {actions.Cancel.Count:N0} to cancel, {actions.Ask.Count:N0} to ask for");
        page.Table(
            ["action", "start (UTC)", "length", "antenna", "task", "satellite", "id"],
            [.. actions.Cancel.Select(one => CellsOf("cancel", one)), .. actions.Ask.Select(one => CellsOf("ask", one))],
            (string[] cells) => cells,
            SampleBookings,
            essential: 6);

        static string[] CellsOf(string action, Booking one) =>
            [action, Readable.Time(one.Start), LengthOf(one), one.Antenna, one.Task, one.Satellite, one.Id];
    }

    private string Describe(Bound bound)
    {
        var score = result.ScoreDefinitions.FirstOrDefault(known => known.Name == bound.Score) ?? new ScoreDefinition();
        var gap = !bound.HasGap ? "" : bound.Gap == 0 ? ", and reached" : $", a gap of {Figure.Percent(bound.Gap)}";
        return $"{bound.Score} is {(score.Maximised ? "at most" : "at least")} {score.Amount(bound.Value)}{gap} ({bound.Method})";
    }
}
