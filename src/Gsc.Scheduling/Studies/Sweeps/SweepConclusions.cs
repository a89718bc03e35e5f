using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>Puts a sweep's summary into words.</summary>
internal sealed class SweepConclusions(SweepResult table, SweepSummary summary, ScoreDefinition score)
{
    // The ranking has the rest.
    private const int MostNamed = 12;

    public IEnumerable<string> Write()
    {
        List<List<Standing>> places = [.. summary.Ranking.GroupBy(standing => standing.Rank, (_, tied) => tied.ToList())];
        string?[] sentences =
        [
            places is [var winners, ..] ? Winner(winners) : null,
            places is [var best, ..] ? AgainstReference(best) : null,
            places is [[var first, ..], var next, ..] ? Lead(first, next) : null,
            LaterTies([.. places.Skip(2).Where(place => place.Count > 1)]),
            Weightiest(),
            Planless(),
            table.Rows.Count(row => row.Status != RowStatus.Pending) is > 0 and var ended && ended < table.Rows.Count
                ? $"All this rests on only {ended} of {table.Rows.Count} rows."
                : null,
        ];
        return sentences.OfType<string>();
    }

    private static string ViolationsOf(Standing standing) => standing.Violations == 0
        ? "no violations"
        : $"{Figure.Of(standing.Violations)} violation{(standing.Violations == 1 ? "" : "s")}";

    private string Winner(List<Standing> winners)
    {
        var first = winners[0];
        var violations = summary.Ranking.Any(standing => standing.Violations > 0) && !score.IsViolations
            ? $"{ViolationsOf(first)} and "
            : "";
        var mean = first.Rows.Count > 1 ? $", the mean of {first.Rows.Count} seeds" : "";
        var verdict = winners.Count == 1 ? $"The best is {Names(winners)}" : $"{Names(winners)} tie for the best";
        return $"{verdict}, with {violations}{score.Name} at {score.Amount(first.Mean)}{mean}.";
    }

    private string? AgainstReference(List<Standing> winners)
    {
        if (summary.Reference is not { } reference)
        {
            return table.AllRows.Where(row => row.Reference).ToList() is [_, ..] rows && rows.TrueForAll(row => row.HasNoPlan)
                ? "The scenario as it stands has no plan."
                : null;
        }

        if (winners.Exists(winner => winner.Values.Equals(reference.Values)))
        {
            return summary.Ranking.Count > 1 ? "No variation ranks above the scenario as it stands." : null;
        }

        var trade = ScoreWords.Trade(table.DecidingScores, reference.Scores, winners[0].Scores);
        var which = winners.Count == 1 ? "" : $", {Names([winners[0]])}";
        return $"Against the scenario as it stands{which}: {(trade == "" ? "no gain" : trade)}.";
    }

    private string Lead(Standing first, List<Standing> next)
    {
        var (second, names) = (next[0], next.Count == 1 ? Names(next) : $"a tie of {Names(next)}");
        if (SweepRanking.ShareWithoutPlan(second) > SweepRanking.ShareWithoutPlan(first))
        {
            return $"Next is {names}, with no plan from {second.RowsWithoutPlan} of its seeds. Having a plan comes first.";
        }

        if (!Figure.AreEqual(first.Violations, second.Violations) && !score.IsViolations)
        {
            return $"Next is {names}, with {ViolationsOf(second)}. Fewer violations come first, whatever the {score.Name}.";
        }

        var lead = Math.Abs(first.Mean - second.Mean);
        var (behind, spread) = ($"Next is {names}, {score.Amount(lead)} behind", score.Amount(summary.SeedSpread));
        return summary switch
        {
            { HasSeedSpread: false } => $"{behind}. Give two or more seeds to learn whether that is chance.",
            _ when SweepAnalysis.LeadsClearly(first, second, summary.SeedSpread, score) =>
                $"{behind}, which exceeds the spread between seeds, {spread}.",
            _ when lead > summary.SeedSpread => $"{behind}, but that may be chance, since their seeds overlap.",
            _ => $"{behind}, which is within the spread between seeds, {spread}, and may be chance.",
        };
    }

    private string? LaterTies(List<List<Standing>> ties) => ties.Count == 0
        ? null
        : $"Further ties: {string.Join("; ", ties.Take(MostNamed).Select(Names))}"
            + (ties.Count > MostNamed ? $"; and {ties.Count - MostNamed:N0} more in the ranking." : ".");

    private string? Weightiest()
    {
        if (table.Axes.Count < 2 || summary.Effects is not [{ Size: > 0 } most, ..])
        {
            return null;
        }

        var against = !summary.HasSeedSpread ? ""
            : most.ExceedsSeedSpread ? ", more than the seeds do"
            : ", no more than the seeds do";
        return $"What matters most is {most.Axis}: it moves {score.Name} by {score.Amount(most.Size)}{against}.";
    }

    private string? Planless()
    {
        var count = table.Rows.Count(row => row.HasNoPlan);
        var hopeless = table.Axes.SelectMany((axis, position) => table.Rows.GroupBy(row => row.Values[position])
            .Where(rows => rows.All(row => row.HasNoPlan))
            .Select(rows => $"{axis.Name} = {rows.Key}")).ToList();
        var which = hopeless.Count > 0 && table.Rows.Any(row => row.Status == RowStatus.Done)
            ? $" None has one with {string.Join(", or with ", hopeless)}."
            : "";
        return count == 0 ? null : $"{count} of {table.Rows.Count} rows {(count == 1 ? "has" : "have")} no plan.{which}";
    }

    private string Names(List<Standing> standings) => table.Axes.Count == 0
        ? "the scenario as it stands"
        : ScoreWords.Listed([.. standings.Select(standing => $"'{table.NameOf(standing)}'")], MostNamed, "more in the ranking");
}
