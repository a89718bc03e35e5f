using Gsc.Cli.Display;
using Gsc.Cli.Shell;
using Gsc.Grains.Sweeps;
using Gsc.V1;

namespace Gsc.Cli.Sweeps;

/// <summary>Sweeps, for people.</summary>
internal static class SweepText
{
    private const int MostRanked = 10;
    private const int MostReasons = 3;

    /// <summary>"48 of 200 rows, 2 infeasible, about 1m20s left (03:12 UTC)".</summary>
    public static string ProgressOf(SweepRun run)
    {
        var left = run.EstimatedEndTime?.ToDateTime() - DateTime.UtcNow;
        string[] parts =
        [
            $"{run.EndedRows} of {Figures.Counted(run.TotalRows, "row")}",
            run.InfeasibleRows > 0 ? $"{run.InfeasibleRows} infeasible" : "",
            run.FailedRows > 0 ? $"{run.FailedRows} failed" : "",
            left > TimeSpan.Zero ? $"about {Figures.Span(left.Value)} left ({run.EstimatedEndTime!.ToDateTime():HH:mm} UTC)" : "",
        ];
        return string.Join(", ", parts.Where(part => part != ""));
    }

    public static void WriteList(IEnumerable<SweepRun> runs, TextWriter output) =>
        TextTable.Write(output, ["id", "name", "state", "created (UTC)", "progress"], runs.Select(CellsOf));

    public static void WriteSummary(SweepResult table, Page page)
    {
        var summary = table.Summary;
        page.List("The answer", summary.Conclusions, sentence => sentence);
        if (summary.Ranking.Count > 0)
        {
            page.Heading($"Variations, by {summary.Score}");
            page.Table(
                [.. table.Axes.Select(axis => axis.Name), summary.Score, "over the seeds", "rows"],
                summary.Ranking,
                CellsOf,
                MostRanked,
                table.Axes.Count + 1);
        }

        if (summary.Effects.Count > 1)
        {
            page.Heading($"How far each factor moves {summary.Score}");
            page.Table(
                ["factor", "effect", "best value", "beyond the seeds"], summary.Effects, CellsOfEffect, MostRanked, essential: 2);
        }

        List<SweepRow> planless = [.. table.Rows.Where(row => row.Reason != "")];
        page.List(
            "Rows with no plan", planless, row => $"{row.Number} ({string.Join(", ", row.Values)}): {row.Reason}", MostReasons);

        string[] CellsOfEffect(AxisEffect effect) =>
            [
                effect.Axis,
                Figures.Score(effect.Size),
                effect.BestValue,
                !summary.HasSeedSpread ? "" : effect.ExceedsSeedSpread ? "yes" : "no",
            ];
    }

    private static string[] CellsOf(SweepRun run) =>
        [run.Id, run.DisplayName, $"{run.State}".ToLowerInvariant(), Figures.Time(run.CreateTime), ProgressOf(run)];

    private static string[] CellsOf(Standing standing) =>
    [
        .. standing.Values,
        Figures.Score(standing.Mean),
        standing.Rows.Count > 1 ? $"{Figures.Score(standing.Least)} to {Figures.Score(standing.Most)}" : "",
        string.Join(' ', standing.Rows),
    ];
}
