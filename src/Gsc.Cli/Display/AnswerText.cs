using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;

namespace Gsc.Cli.Display;

/// <summary>A result's last screen: its plans in a table, the recommended one in words, and what the others trade.</summary>
internal sealed class AnswerText(Result result)
{
    // A screen of 24 lines, less the line that names the files and the prompt.
    private const int ScreenLines = 22;
    private const int FewestRows = 4;
    private const int MostTrades = 2;
    private const int MostLabels = 2;

    private static readonly Terminal SmallScreen = new(Width: 80, HasColour: false);

    private readonly List<ScoreDefinition> _key = PlanSummary.KeyScoresOf(result);
    private readonly List<string> _sentences = [.. new PlanSummary(result, result.Plans[0]).Sentences()];

    public static void WriteScores(Page page, IEnumerable<ScoreDefinition> scores, Plan plan) => page.Glossary(
    [
        .. scores.Where(score => plan.Scores.ContainsKey(score.Name))
            .Select(score => ($"{score.Name} {score.Amount(plan.Scores[score.Name])}", score.Description)),
    ]);

    public void Write(Page page, string headline)
    {
        // The table gives way first, and then the trades.
        var rows = Math.Min(result.Plans.Count, ScreenLines);
        while (rows > FewestRows && !FitsOnScreen(headline, rows, MostTrades))
        {
            rows--;
        }

        Write(page, headline, rows, FitsOnScreen(headline, rows, MostTrades) ? MostTrades : 1);
    }

    private static string LabelsOf(Plan plan) => plan.Labels.Count > MostLabels
        ? $"{string.Join(", ", plan.Labels.Take(MostLabels))}, +{plan.Labels.Count - MostLabels}"
        : string.Join(", ", plan.Labels);

    private bool FitsOnScreen(string headline, int rows, int trades)
    {
        using var trial = new StringWriter();
        Write(new Page(trial, SmallScreen), headline, rows, trades);
        return trial.ToString().Count('\n') <= ScreenLines;
    }

    private void Write(Page page, string headline, int rows, int trades)
    {
        // Labelled plans are the last to be cut. The rest are taken from all along the front.
        var stride = 1 + ((result.Plans.Count - 1) / Math.Max(1, rows - result.Plans.Count(plan => plan.Labels.Count > 0) + 1));
        var byInterest = result.Plans.Index().OrderBy(plan => (plan.Item.Labels.Count == 0, plan.Index % stride)).ToList();
        page.Heading(headline);
        if (byInterest.Count > 1)
        {
            WriteTable(page, [.. byInterest.Take(rows).OrderBy(plan => plan.Index), .. byInterest.Skip(rows)], rows);
            page.Heading("Plan 1 is recommended");
        }

        WriteScores(page, _key, result.Plans[0]);
        foreach (var sentence in _sentences)
        {
            page.Item(sentence);
        }

        foreach (var (position, plan) in byInterest.Where(plan => plan.Index > 0).Take(trades))
        {
            var labels = plan.Labels.Count == 0 ? "" : $" ({LabelsOf(plan)})";
            page.Item($"Plan {position + 1}{labels}: {new PlanSummary(result, plan).Trade()}.");
        }
    }

    private void WriteTable(Page page, List<(int Index, Plan Item)> plans, int rows)
    {
        // A screen has room to explain only the key scores, and shows none that it does not explain.
        List<ScoreDefinition> others = page.IsScreen ? [] :
        [
            .. result.ScoreDefinitions.Except(_key)
                .Where(score => result.Plans.Any(plan => plan.Scores.GetValueOrDefault(score.Name) != 0)),
        ];
        page.Table(
            ["plan", .. _key.Select(score => score.Heading), "labels", .. others.Select(score => score.Heading)],
            plans,
            plan => [$"{plan.Index + 1}", .. Cells(plan.Item, _key), LabelsOf(plan.Item), .. Cells(plan.Item, others)],
            rows,
            essential: 1 + _key.Count);

        static IEnumerable<string> Cells(Plan plan, List<ScoreDefinition> scores) =>
            scores.Select(score => plan.Scores.TryGetValue(score.Name, out var value) ? Figure.Of(value) : "");
    }
}
