using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Search.Comparisons;
using Gsc.Search.Fronts;
using Gsc.Search.Statistics;
using Gsc.V1;

namespace Gsc.Formats.Comparisons;

/// <summary>Puts a comparison in users' terms: names in place of positions, and scores the right way up.</summary>
public sealed class ComparisonSummariser(Scenario scenario, Contest contest, Comparison comparison)
{
    private const int FormatVersion = 1;
    private const int CurvePoints = 20;

    private readonly SearchSettings _search = scenario.Search ?? new SearchSettings();

    public ComparisonSummary Summarise() => new(
        FormatVersion,
        scenario.Name,
        _search.HasEvaluations ? _search.Evaluations : null,
        _search.TimeLimit?.ToTimeSpan().TotalSeconds,
        [.. contest.Notes, .. PowerNotes()],
        [.. contest.Axes.Select(axis => axis.Name)],
        _search.TimeLimit is null ? "evaluations" : "seconds",
        [.. comparison.Algorithms.Select((name, algorithm) => new AlgorithmSummary(name, Runs(algorithm), Curve(algorithm)))],
        [.. comparison.Measures.Select(Summarise)]);

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    /// <summary>Even a clean sweep of a few runs may be chance, and users should not take that for a tie.</summary>
    private IEnumerable<string> PowerNotes()
    {
        var runs = comparison.Trials[0].Length;
        double[] losses = [.. Enumerable.Range(0, runs)], wins = [.. Enumerable.Range(runs, runs)];
        if (MannWhitney.PValue(losses, wins) * comparison.Hypervolume.PairwiseTests.Count >= PairwiseTest.SignificanceLevel)
        {
            yield return $"Even a wide difference may not be significant at --runs {runs}. Use more.";
        }
    }

    private RunSummary[] Runs(int algorithm) =>
    [
        .. comparison.Trials[algorithm].Select((trial, run) => new RunSummary(
            trial.Seed,
            trial.End.Evaluations,
            trial.End.Elapsed.TotalSeconds,
            trial.End.Front.Count,
            comparison.Hypervolume.Samples[algorithm][run],
            Finite(comparison.Distance.Samples[algorithm][run]),
            Finite(comparison.Spread.Samples[algorithm][run]),
            BestOf(trial.End.Front))),
    ];

    private Dictionary<string, double> BestOf(IReadOnlyList<double[]> front) => contest.Axes.Zip(new ObjectiveBox(front).Least)
        .ToDictionary(pair => pair.First.Name, pair => pair.First.Minimised(pair.Second) + 0.0);

    private CurvePoint[] Curve(int algorithm)
    {
        var end = comparison.Trials.SelectMany(runs => runs).Max(trial => Clock(trial.End));
        var steps = Enumerable.Range(1, CurvePoints).Select(step => end * ((double)step / CurvePoints));

        // Nothing is known of a run before its first epoch ends, and a 0 would say that it had found nothing.
        var start = comparison.Trials[algorithm].Max(trial => Clock(trial.Stages[0]));
        double[] moments = [.. steps.Where(moment => moment >= start)];
        return [.. moments.Zip(comparison.Convergence(algorithm, Clock, moments), (at, volume) => new CurvePoint(at, volume))];
    }

    private double Clock(Stage stage) => _search.TimeLimit is null ? stage.Evaluations : stage.Elapsed.TotalSeconds;

    private IndicatorSummary Summarise(Measure measure)
    {
        var (names, ranks) = (comparison.Algorithms, measure.Friedman.MeanRanks);
        return new IndicatorSummary(
            measure.Name,
            measure.MoreIsBetter,
            measure.Friedman.PValue,
            [.. names.Select((name, i) => new RankSummary(name, ranks[i], Quartiles.Of(measure.Samples[i])))],
            [.. measure.PairwiseTests.Select(Summarise)]);
    }

    private PairSummary Summarise(PairwiseTest test) => new(
        comparison.Algorithms[test.First],
        comparison.Algorithms[test.Second],
        test.A12,
        test.MannWhitneyP,
        test.WilcoxonP,
        test.Winner is { } winner ? comparison.Algorithms[winner] : null);
}
