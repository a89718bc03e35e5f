using Gsc.Search.Statistics;

namespace Gsc.Formats.Comparisons;

/// <summary>All that a comparison found. <c>comparison.json</c> is this, and a value that is not finite is null there.</summary>
/// <param name="Evaluations">The budget of each run, where there is one.</param>
/// <param name="CurveUnit">What the curves' moments count: <c>evaluations</c> or <c>seconds</c>.</param>
public sealed record ComparisonSummary(
    int FormatVersion,
    string Scenario,
    long? Evaluations,
    double? TimeLimitSeconds,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Scores,
    string CurveUnit,
    IReadOnlyList<AlgorithmSummary> Algorithms,
    IReadOnlyList<IndicatorSummary> Indicators);

public sealed record AlgorithmSummary(string Name, IReadOnlyList<RunSummary> Runs, IReadOnlyList<CurvePoint> Curve)
{
    public int RunsWithPlans => Runs.Count(run => run.Plans > 0);

    /// <summary>Of the runs that found a plan.</summary>
    public double? MedianBest(string score) =>
        Quartiles.Of(Runs.Where(run => run.Plans > 0).Select(run => run.Best[score]))?.Median;
}

/// <param name="Best">The best value of each score on the run's front; empty where it found no plan.</param>
public sealed record RunSummary(
    long Seed,
    long Evaluations,
    double Seconds,
    int Plans,
    double Hypervolume,
    double? GenerationalDistance,
    double? Spread,
    IReadOnlyDictionary<string, double> Best);

/// <summary>The runs' hypervolume at one moment.</summary>
public sealed record CurvePoint(double Moment, Quartiles Hypervolume);

/// <param name="Standings">One for each algorithm, in their order.</param>
public sealed record IndicatorSummary(
    string Name, bool Maximised, double FriedmanP, IReadOnlyList<RankSummary> Standings, IReadOnlyList<PairSummary> Pairs);

/// <param name="Quartiles">Null where no run has a value.</param>
public sealed record RankSummary(string Algorithm, double MeanRank, Quartiles? Quartiles);

/// <summary>Both p-values are corrected by Holm's method.</summary>
/// <param name="Better">Null where the difference is not significant.</param>
public sealed record PairSummary(string First, string Second, double A12, double MannWhitneyP, double WilcoxonP, string? Better);
