using Gsc.Search.Statistics;

namespace Gsc.Search.Comparisons;

/// <summary>Two or more algorithms, each run with the same seeds, side by side.</summary>
public sealed class Comparison
{
    public Comparison(IReadOnlyList<Trial> trials)
    {
        Trials = [.. trials.GroupBy(trial => trial.Algorithm).Select(runs => runs.OrderBy(trial => trial.Seed).ToArray())];
        Algorithms = [.. Trials.Select(runs => runs[0].Algorithm)];
        ReferenceFront = new ReferenceFront(trials.Select(trial => trial.End.Front));
        Hypervolume = Take("hypervolume", moreIsBetter: true, ReferenceFront.HypervolumeOf);
        Distance = Take("generational distance", moreIsBetter: false, ReferenceFront.DistanceOf);
        Spread = Take("spread", moreIsBetter: false, ReferenceFront.SpreadOf);
    }

    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>For each algorithm, its runs in the order of their seeds.</summary>
    public IReadOnlyList<Trial[]> Trials { get; }

    public ReferenceFront ReferenceFront { get; }

    public Measure Hypervolume { get; }

    public Measure Distance { get; }

    public Measure Spread { get; }

    public IReadOnlyList<Measure> Measures => [Hypervolume, Distance, Spread];

    /// <summary>The hypervolume that an algorithm's runs had reached by each of some moments.</summary>
    /// <param name="clock">When a stage was reached: in evaluations, say, or in seconds.</param>
    public IReadOnlyList<Quartiles> Convergence(int algorithm, Func<Stage, double> clock, IEnumerable<double> moments) =>
    [
        .. moments.Select(moment => Quartiles.Of(Trials[algorithm].Select(trial =>
            ReferenceFront.HypervolumeOf(trial.Stages.LastOrDefault(stage => clock(stage) <= moment)?.Front ?? [])))!),
    ];

    private Measure Take(string name, bool moreIsBetter, Func<IReadOnlyList<double[]>, double> indicator) =>
        new(name, moreIsBetter, [.. Trials.Select(runs => Array.ConvertAll(runs, trial => indicator(trial.End.Front)))]);
}
