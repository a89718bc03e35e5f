using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Comparisons;
using Gsc.Search.Statistics;

namespace Gsc.Bench.Papers;

/// <summary>The runs of some algorithms on one case, and the figures that the page quotes of them.</summary>
internal sealed record Outcome(List<Score> Axes, IReadOnlyList<Trial> Trials)
{
    private readonly Lazy<Comparison> _comparison = new(() => new Comparison(Trials));

    public IReadOnlyList<string> Algorithms => [.. Trials.Select(trial => trial.Algorithm).Distinct()];

    /// <summary>By the Friedman test's mean rank in hypervolume, the best first.</summary>
    public IReadOnlyList<string> Ranking => [.. Algorithms.OrderBy(name => Volumes.Friedman.MeanRanks[IndexOf(name)])];

    private Measure Volumes => _comparison.Value.Hypervolume;

    public Outcome With(Outcome other) => new(Axes, [.. Trials, .. other.Trials]);

    public IEnumerable<Trial> RunsOf(string algorithm) => Trials.Where(trial => trial.Algorithm == algorithm);

    public int RunsWithPlans(string algorithm) => RunsOf(algorithm).Count(trial => trial.End.Front.Count > 0);

    public double Hypervolume(string algorithm) => Quartiles.Of(Volumes.Samples[IndexOf(algorithm)])!.Median;

    /// <summary>The median, over the runs that found a plan, of the front's best; NaN where none did.</summary>
    public double Best(string algorithm, string score)
    {
        var axis = Axes.FindIndex(axis => axis.Name == score);
        var bests = RunsOf(algorithm).Select(run => run.End.Front.Min(point => (double?)point[axis]) ?? double.NaN);
        return Axes[axis].Minimised(Quartiles.Of(bests)?.Median ?? double.NaN) + 0.0;
    }

    /// <summary>Whether one algorithm's hypervolume is significantly greater than another's.</summary>
    public bool Beats(string winner, string loser) => Volumes.PairwiseTests.Any(test =>
        test.Winner == IndexOf(winner) && test.First + test.Second == IndexOf(winner) + IndexOf(loser));

    private int IndexOf(string algorithm) => Algorithms.ToList().IndexOf(algorithm);
}
