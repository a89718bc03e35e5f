using Gsc.Cli.Display;
using Gsc.Grains.Sweeps;
using Gsc.Scheduling.Planning.Wording;
using Gsc.Scheduling.Studies.Sweeps;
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
        var end = run.EstimatedEndTime?.ToDateTime();
        var left = end - DateTime.UtcNow;
        string[] parts =
        [
            $"{run.EndedRows} of {Readable.Counted(run.TotalRows, "row")}",
            run.InfeasibleRows > 0 ? $"{run.InfeasibleRows} infeasible" : "",
            run.FailedRows > 0 ? $"{run.FailedRows} failed" : "",
            left > TimeSpan.Zero ? $"about {Readable.Span(left.Value)} left ({end:HH:mm} UTC)" : "",
        ];
        return string.Join(", ", parts.Where(part => part != ""));
    }

    public static void WriteList(IEnumerable<SweepRun> runs, TextWriter output) =>
        TextTable.Write(output, ["id", "name", "state", "created (UTC)", "progress"], runs.Select(CellsOf));

    /// <summary>The answer comes last, so that it stays on screen.</summary>
    public static void WriteSummary(SweepResult table, Page page)
    {
        var summary = table.Summary;
        var score = table.RankingScore;
        List<SweepRow> planless = [.. table.Rows.Where(row => row.Reason != "")];
        page.List(
            "Rows with no plan", planless, row => $"{row.Number} ({string.Join(", ", row.Values)}): {row.Reason}", MostReasons);
        if (summary.Effects.Count > 1)
        {
            page.Heading($"How far each factor moves {score.Name}");
            page.Table(
                ["factor", "effect", "best value", "beyond the seeds"], summary.Effects, CellsOfEffect, MostRanked, essential: 2);
        }

        List<Standing> compared = [.. summary.Ranking.Where(standing => standing.Comparison != "")];
        page.List(
            "Against the scenario as it stands", compared, each => $"{table.NameOf(each)}: {each.Comparison}.", MostRanked);
        if (summary.Ranking.Count > 0)
        {
            WriteRanking(table, score, page);
        }

        page.List("The answer", summary.Conclusions, sentence => sentence);

        string[] CellsOfEffect(AxisEffect effect) =>
            [
                effect.Axis,
                score.Amount(effect.Size),
                effect.BestValue,
                !summary.HasSeedSpread ? "" : effect.ExceedsSeedSpread ? "yes" : "no",
            ];
    }

    private static void WriteRanking(SweepResult table, ScoreDefinition score, Page page)
    {
        var ranking = table.Summary.Ranking;
        var shown = table.DecidingScores.FindAll(each =>
            each == score || ranking.Any(standing => standing.Scores.GetValueOrDefault(each.Name) != 0));
        page.Heading("Variations, the best first (* where no other is better without being worse)");
        page.Table(
            ["rank", .. table.Axes.Select(axis => axis.Name), .. shown.Select(each => each.Heading), "rows", "over the seeds"],
            ranking,
            standing =>
            [
                $"{standing.Rank}{(standing.Dominated ? "" : "*")}",
                .. standing.Values,
                .. shown.Select(each => standing.Scores.TryGetValue(each.Name, out var mean) ? Figure.Of(mean) : ""),
                string.Join(' ', standing.Rows),
                standing.Least < standing.Most ? $"{Figure.Of(standing.Least)} to {Figure.Of(standing.Most)}" : "",
            ],
            MostRanked,
            essential: 1 + table.Axes.Count + shown.IndexOf(score) + 1);
        page.Glossary([.. shown.Select(each => (each.Name, each.Description))]);
    }

    private static string[] CellsOf(SweepRun run) =>
        [run.Id, run.DisplayName, $"{run.State}".ToLowerInvariant(), Readable.Time(run.CreateTime), ProgressOf(run)];
}
