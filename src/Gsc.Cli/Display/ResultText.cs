using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Cli.Display;

/// <summary>A result for people: the front, the recommended timetable, and what they would ask next.</summary>
internal sealed class ResultText(Result result, Page page)
{
    private const int MostPlans = 15;

    // A timetable of a few screens is printed whole. Of a longer one, the start shows what it looks like.
    private const int LongestWholeTimetable = 100;
    private const int SampleBookings = 20;

    public void Write()
    {
        page.Heading(Headline());
        if (result.Plans is [var recommended, ..])
        {
            WriteFront();
            WriteTimetable(recommended);
            WriteChanges(recommended.Changes);
            page.List($"Left out: {recommended.Omissions.Count:N0}", recommended.Omissions, Describe);
        }
        else if (result.Infeasibility is { } why)
        {
            page.List(why.Proven ? "No plan can exist" : "No plan was found", why.Causes, cause => cause, most: 30);
            page.List("What would help", why.Remedies, remedy => remedy, most: 30);
        }

        page.List("Bounds", result.Bounds, Describe);
        page.List("Notes", result.Notes, note => note);
    }

    private static string Describe(Booking booking) =>
        $"{Whose(booking.Satellite, booking.Task)} on {booking.Antenna} at {Figures.Time(booking.Start)} for {LengthOf(booking)}";

    private static string Describe(Move move) =>
        $"{Describe(move.From)} → {move.To.Antenna} at {Figures.Time(move.To.Start)} for {LengthOf(move.To)}";

    private static string Describe(Omission omission)
    {
        var when = omission.Interval is { } interval ? $" from {Figures.Time(interval.Start)}" : "";
        return $"{Whose(omission.Satellite, omission.Task)}{when}: {omission.Reason}".TrimStart(' ', ':');
    }

    private static string Whose(string satellite, string task) => $"{task} {satellite}".Trim();

    private static string LengthOf(Booking booking) => Durations.Format(booking.End.Seconds - booking.Start.Seconds);

    private string Headline()
    {
        var run = result.Run;
        var ending = run.StopReason switch
        {
            StopReason.Evaluations => "the evaluations were spent",
            StopReason.TimeLimit => "the time was up",
            StopReason.Stagnation => "it had stopped improving",
            StopReason.Cancelled => "it was cancelled",
            _ => "nothing was left to try",
        };
        var title = $"{(result.Scenario == "" ? result.Kind : result.Scenario)}: {Figures.Counted(result.Plans.Count, "plan")}";
        return run.SearchTime is { } time
            ? $"{title} from {Figures.Counted(run.Evaluations, "evaluation")} in {Figures.Span(time.ToTimeSpan())}; {ending}"
            : title;
    }

    private void WriteFront()
    {
        string[] objectives = [.. result.ScoreDefinitions.Where(score => score.Objective).Select(score => score.Name)];
        string[] others = [.. result.ScoreDefinitions.Where(score => !score.Objective).Select(score => score.Name)];

        // Labelled plans are the ones to look at, so they are the last to be cut.
        var shown = result.Plans.Index().OrderBy(plan => plan.Item.Labels.Count == 0).Take(MostPlans).OrderBy(plan => plan.Index);
        page.Table(
            ["plan", .. objectives, "labels", .. others],
            [.. shown.Union(result.Plans.Index())],
            plan => RowOf(plan.Index + 1, plan.Item),
            MostPlans,
            essential: 1 + objectives.Length);

        string[] RowOf(int number, Plan plan) =>
            [$"{number}", .. Cells(plan, objectives), string.Join(", ", plan.Labels), .. Cells(plan, others)];

        static IEnumerable<string> Cells(Plan plan, string[] scores) =>
            scores.Select(score => plan.Scores.TryGetValue(score, out var value) ? Figures.Score(value) : "");
    }

    private void WriteTimetable(Plan plan)
    {
        page.Heading($"Recommended timetable: {Figures.Counted(plan.Bookings.Count, "booking")}");
        if (plan.Bookings.Count > 0)
        {
            page.Table(
                ["start (UTC)", "length", "antenna", "task", "satellite"],
                plan.Bookings,
                booking => [Figures.Time(booking.Start), LengthOf(booking), booking.Antenna, booking.Task, booking.Satellite],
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
        }
    }

    private string Describe(Bound bound)
    {
        var side = result.ScoreDefinitions.Any(score => score.Name == bound.Score && score.Maximised) ? "at most" : "at least";
        var gap = !bound.HasGap ? "" : bound.Gap == 0 ? ", and reached" : $", a gap of {bound.Gap * 100:0.0#}%";
        return $"{bound.Score} is {side} {Figures.Score(bound.Value)}{gap} ({bound.Method})";
    }
}
