using Gsc.Search.Statistics;

namespace Gsc.Search.Comparisons;

/// <summary>Two algorithms, by their index. Both p-values are corrected by Holm's method over all pairs.</summary>
/// <param name="A12">The chance that a run of the first is better than a run of the second.</param>
public sealed record PairwiseTest(int First, int Second, double A12, double MannWhitneyP, double WilcoxonP)
{
    public const double SignificanceLevel = 0.05;

    /// <summary>By the Mann-Whitney test; null where the difference could well be chance.</summary>
    public int? Winner => MannWhitneyP >= SignificanceLevel ? null : A12 > 0.5 ? First : Second;
}

/// <summary>One indicator over all the runs, with the tests of whether the algorithms differ in it.</summary>
public sealed class Measure
{
    /// <param name="samples">For each algorithm, a value for each seed.</param>
    public Measure(string name, bool moreIsBetter, IReadOnlyList<double[]> samples)
    {
        (Name, MoreIsBetter, Samples) = (name, moreIsBetter, samples);
        double[][] losses = [.. samples.Select(sample => Array.ConvertAll(sample, value => moreIsBetter ? -value : value))];
        Friedman = Friedman.Test(losses);

        var all = Enumerable.Range(0, samples.Count);
        var pairs = all.SelectMany(first => all.Skip(first + 1), (first, second) => (First: first, Second: second)).ToList();
        var unpaired = Holm.Adjust(pairs.ConvertAll(pair => MannWhitney.PValue(losses[pair.First], losses[pair.Second])));
        var paired = Holm.Adjust(pairs.ConvertAll(pair => Wilcoxon.PValue(losses[pair.First], losses[pair.Second])));
        PairwiseTests = [.. pairs.Select((pair, i) =>
            new PairwiseTest(
                pair.First, pair.Second, MannWhitney.A12(losses[pair.Second], losses[pair.First]), unpaired[i], paired[i]))];
    }

    public string Name { get; }

    public bool MoreIsBetter { get; }

    public IReadOnlyList<double[]> Samples { get; }

    /// <summary>With the seeds as blocks. Rank 1 is the best.</summary>
    public Friedman Friedman { get; }

    public IReadOnlyList<PairwiseTest> PairwiseTests { get; }
}
