using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Planning.Results;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Wording;

/// <summary>A plan in plain words, for the terminal and the report alike.</summary>
public sealed class PlanSummary(Result result, Plan plan)
{
    private const int MostNamed = 3;
    private const int MostSitesNamed = 5;
    private const int MostBounds = 2;

    /// <summary>What a choice among a result's plans turns on. Money and violations are left out where all are 0.</summary>
    public static List<ScoreDefinition> KeyScoresOf(Result result) =>
        ScoreWords.Deciding(result.ScoreDefinitions)
            .FindAll(score => score.Objective || result.Plans.Any(plan => plan.Scores.GetValueOrDefault(score.Name) != 0));

    /// <summary>What it costs, takes, changes and leaves out, and how near the best possible it is.</summary>
    public IEnumerable<string> Sentences() =>
        new[] { Cost(), Extent(), UnusedSites(), Actions(), LeftOut(), Nearness() }.OfType<string>();

    /// <summary>What it gains and loses against the recommended plan. Empty where their key scores are the same.</summary>
    public string Trade() => ScoreWords.Trade(KeyScoresOf(result), result.Plans[0].Scores, plan.Scores);

    private static string Shares(List<string> parts) => parts.Count switch
    {
        < 2 => "",
        <= MostNamed => $" ({string.Join(", ", parts)})",
        _ => $" ({string.Join(", ", parts.Take(MostNamed))} and {parts.Count - MostNamed} more)",
    };

    private static string Minute(long unixSeconds) => $"{Times.FromUnixSeconds(unixSeconds):yyyy-MM-dd HH:mm}";

    private string? Cost()
    {
        if (KeyScoresOf(result).Find(score => score.IsCost) is not { } cost || !plan.Scores.TryGetValue(cost.Name, out var total))
        {
            return null;
        }

        var providers = (plan.Costs?.Providers ?? [])
            .Select(line => $"{(line.Name == "" ? "no provider" : line.Name)} {cost.Amount(line.Total)}");
        return $"It costs {cost.Amount(total)}{Shares([.. providers])}.";
    }

    private string Extent()
    {
        if (plan.Bookings is not [_, ..] bookings)
        {
            return "It books nothing.";
        }

        var (start, end) = (bookings.Min(booking => booking.Start.Seconds), bookings.Max(booking => booking.End.Seconds));
        var demands = bookings.CountBy(booking => booking.Demand).Select(demand => $"{demand.Key} {demand.Value:N0}");
        return $"It takes {Figure.Of((double)(end - start) / Seconds.PerHour)} hours, from {Minute(start)} to {Minute(end)} UTC, "
            + $"with {bookings.Count:N0} booking{(bookings.Count == 1 ? "" : "s")}{Shares([.. demands])}.";
    }

    private string? UnusedSites()
    {
        var used = plan.Bookings.Select(booking => result.SiteOf(booking.Antenna));
        List<string> unused = [.. result.AntennaSites.Values.Except(used).Order(StringComparer.Ordinal)];
        return unused.Count == 0 || plan.Bookings.Count == 0
            ? null
            : $"It does without {ScoreWords.Listed(unused, MostSitesNamed, "more sites")}.";
    }

    private string? Actions()
    {
        if (plan.Changes is not { Actions: var actions } changes)
        {
            return null;
        }

        var (cancel, ask) = (actions.Sum(provider => provider.Cancel.Count), actions.Sum(provider => provider.Ask.Count));
        return $"It keeps {changes.Kept:N0} of the old plan's bookings, with {cancel:N0} to cancel and {ask:N0} to ask for.";
    }

    private string LeftOut()
    {
        if (plan.Omissions is not [var first, ..] omissions)
        {
            return "It leaves nothing out.";
        }

        var whose = string.Join(" of ", new[] { first.Task, first.Satellite }.Where(name => name != ""));
        var what = whose == "" ? "" : $" {whose}";
        return omissions.Count == 1
            ? $"It leaves out one thing that was asked for{(whose == "" ? "" : ",")}{what}: {first.Reason}"
            : $"It leaves out {omissions.Count:N0} things that were asked for. The first is{what}: {first.Reason}";
    }

    // A plan that trades one score for another is far from both bounds by choice, so the front's best speaks for it.
    // A gap of 100%, as to a bound of 0, says nothing.
    private string Nearness()
    {
        var gaps = KeyScoresOf(result).Where(score => score.Objective || score.IsCost || score.IsViolations)
            .Where(score => result.Plans.Append(plan).All(each => each.Scores.ContainsKey(score.Name)))
            .Join(result.Bounds, score => score.Name, bound => bound.Score, GapOf)
            .Where(gap => gap.Share is not >= 1)
            .ToLookup(gap => gap.Share == 0);
        var reached = gaps[true].GroupBy(gap => gap.Subject, gap => gap.Score)
            .Select(same => $"{same.Key} cannot be beaten in {ScoreWords.Listed([.. same])}.");
        var open = gaps[false].Take(MostBounds).GroupBy(gap => gap.Subject).Select(same =>
        {
            var parts = same.Select((gap, i) =>
                $"{Figure.Percent(gap.Share)}{(i == 0 ? " of the best possible" : "")} in {gap.Score}");
            return $"{same.Key} is within {string.Join(", and ", parts)}.";
        });
        return gaps.Count == 0 ? "No bound shows how near the best possible it is." : string.Join(' ', reached.Concat(open));
    }

    private (string Subject, string Score, double Share) GapOf(ScoreDefinition score, Bound bound)
    {
        var values = result.Plans.Append(plan).Select(each => each.Scores[score.Name]);
        var best = score.Maximised ? values.Max() : values.Min();
        var share = Math.Abs(best - bound.Value) / Math.Max(Math.Abs(best), Math.Abs(bound.Value));
        return (
            Figure.AreEqual(best, plan.Scores[score.Name]) ? "It" : "The best plan found",
            score.Name,
            Figure.AreEqual(best, bound.Value) ? 0 : share);
    }
}
