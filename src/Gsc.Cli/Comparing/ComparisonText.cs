using Gsc.Cli.Display;
using Gsc.Formats.Comparisons;
using Gsc.Search.Statistics;

namespace Gsc.Cli.Comparing;

/// <summary>A comparison as tables for a terminal: the medians, and the tests of the hypervolume.</summary>
internal static class ComparisonText
{
    public static void Write(TextWriter output, ComparisonSummary summary)
    {
        output.WriteLine("Medians over the seeds. Hypervolume is a share of the pooled front's.\n");
        TextTable.Write(
            output,
            ["algorithm", "found", "hypervolume", "distance", "spread", .. summary.Scores.Select(score => $"best {score}")],
            summary.Algorithms.Select((algorithm, position) => (string[])
            [
                algorithm.Name,
                $"{algorithm.RunsWithPlans}/{algorithm.Runs.Count}",
                .. summary.Indicators.Select(indicator => Median(indicator.Standings[position].Quartiles)),
                .. summary.Scores.Select(score => algorithm.MedianBest(score)?.ToString("0.####") ?? "-"),
            ]));

        var volume = summary.Indicators[0];
        output.WriteLine($"\nTests of the hypervolume, corrected by Holm's method. Friedman p = {Chance(volume.FriedmanP)}.\n");
        TextTable.Write(
            output,
            ["first", "second", "A12", "Mann-Whitney p", "Wilcoxon p", "better"],
            volume.Pairs.Select(pair => (string[])
            [
                pair.First, pair.Second, $"{pair.A12:F2}", Chance(pair.MannWhitneyP), Chance(pair.WilcoxonP), pair.Better ?? "-",
            ]));
    }

    private static string Median(Quartiles? quartiles) => quartiles?.Median.ToString("F4") ?? "-";

    private static string Chance(double p) => p.ToString(p < 0.001 ? "0.0e0" : "F3");
}
