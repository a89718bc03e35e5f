using System.Text.Json;
using Gsc.Report;
using Gsc.Text.Files;
using Gsc.Text.Tables;

namespace Gsc.Formats.Comparisons;

/// <summary>A comparison's files: all of it as JSON, its runs as a table, and a page with its charts.</summary>
public static class ComparisonFolder
{
    public const string ReportName = "comparison.html";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true, NewLine = "\n" };

    public static void Write(string directory, ComparisonSummary summary)
    {
        Directory.CreateDirectory(directory);
        var json = JsonSerializer.SerializeToUtf8Bytes(summary, Json);
        AtomicFile.Write(Path.Combine(directory, "comparison.json"), stream => stream.Write(json));
        AtomicFile.WriteText(Path.Combine(directory, "comparison.csv"), text => WriteRuns(new CsvWriter(text), summary));
        AtomicFile.Write(
            Path.Combine(directory, ReportName),
            stream => ReportPage.Write(stream, summary.Scenario, "compare/main.js", ("comparison", json)));
    }

    private static void WriteRuns(CsvWriter csv, ComparisonSummary summary)
    {
        csv.Row(["algorithm", "seed", "evaluations", "seconds", "plans", "hypervolume", "generationalDistance", "spread",
            .. summary.Scores]);
        foreach (var (name, run) in summary.Algorithms.SelectMany(one => one.Runs, (one, run) => (one.Name, run)))
        {
            csv.Text(name).Number(run.Seed, "F0").Number(run.Evaluations, "F0").Number(run.Seconds, "F3").Number(run.Plans)
                .Number(run.Hypervolume).Number(run.GenerationalDistance).Number(run.Spread);
            foreach (var score in summary.Scores)
            {
                csv.Number(run.Plans > 0 ? run.Best[score] : null);
            }

            csv.EndRow();
        }
    }
}
