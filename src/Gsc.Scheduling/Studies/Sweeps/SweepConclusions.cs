using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>Puts a sweep's summary into words.</summary>
internal static class SweepConclusions
{
    public static IEnumerable<string> Of(SweepResult table, SweepSummary summary, bool isMaximised)
    {
        if (summary.Ranking is [var winner, ..])
        {
            var mean = winner.Rows.Count > 1 ? $", the mean of {winner.Rows.Count} seeds" : "";
            var best = isMaximised ? "highest" : "lowest";
            yield return $"The {best} {summary.Score} is {Figure(winner.Mean)}{mean}, with {Describe(table, winner)}.";
        }

        if (summary.Ranking is [var first, var second, ..])
        {
            yield return Lead(Math.Abs(first.Mean - second.Mean), Describe(table, second), summary);
        }

        if (table.Axes.Count > 1 && summary.Effects is [{ Size: > 0 } most, ..])
        {
            var against = !summary.HasSeedSpread ? ""
                : most.ExceedsSeedSpread ? ", more than the seeds do"
                : ", no more than the seeds do";
            yield return $"What matters most is {most.Axis}: it moves {summary.Score} by {Figure(most.Size)}{against}.";
        }

        if (table.Rows.Count(row => row.Status is RowStatus.Infeasible or RowStatus.Failed) is > 0 and var planless)
        {
            yield return $"{planless} of {table.Rows.Count} rows {(planless == 1 ? "has" : "have")} no plan.{Hopeless(table)}";
        }

        if (table.Rows.Count(row => row.Status != RowStatus.Pending) is > 0 and var ended && ended < table.Rows.Count)
        {
            yield return $"All this rests on only {ended} of {table.Rows.Count} rows.";
        }
    }

    private static string Lead(double lead, string runnerUp, SweepSummary summary)
    {
        var ahead = $"It is {Figure(lead)} ahead of {runnerUp}";
        return summary switch
        {
            _ when lead == 0 => $"It ties with {runnerUp}.",
            { HasSeedSpread: false } => $"{ahead}. Give two or more seeds to learn whether that is chance.",
            { ClearWinner: true } => $"{ahead}, which exceeds the spread between seeds, {Figure(summary.SeedSpread)}.",
            _ when lead > summary.SeedSpread => $"{ahead}, but their seeds overlap, so that may be chance.",
            _ => $"{ahead}, which is within the spread between seeds, {Figure(summary.SeedSpread)}, and may be chance.",
        };
    }

    // The values whose rows have all ended without a plan.
    private static string Hopeless(SweepResult table)
    {
        var values = table.Axes.SelectMany((axis, position) => table.Rows.GroupBy(row => row.Values[position])
            .Where(rows => rows.All(row => row.Status is RowStatus.Infeasible or RowStatus.Failed))
            .Select(rows => $"{axis.Name} = {rows.Key}")).ToList();
        return values.Count > 0 && table.Rows.Any(row => row.Status == RowStatus.Done)
            ? $" None has one with {string.Join(", or with ", values)}."
            : "";
    }

    private static string Describe(SweepResult table, Standing standing) => table.Axes.Count == 0
        ? "the scenario as it is"
        : string.Join(", ", table.Axes.Zip(standing.Values, (axis, value) => $"{axis.Name} = {value}"));

    private static string Figure(double value) => Math.Abs(value) >= 1000 ? $"{value:#,0}" : $"{value:G4}";
}
