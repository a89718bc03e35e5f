using MathNet.Numerics;

namespace Gsc.Search.Statistics;

/// <summary>Friedman's test (1937) of whether any of several matched samples differ, corrected for ties.</summary>
/// <param name="MeanRanks">For each sample; the least value of a block has rank 1.</param>
public sealed record Friedman(double ChiSquared, double PValue, IReadOnlyList<double> MeanRanks)
{
    /// <param name="samples">Two or more of one length. Values with the same index form a block.</param>
    public static Friedman Test(IReadOnlyList<IReadOnlyList<double>> samples)
    {
        var (k, n) = (samples.Count, samples[0].Count);
        double[][] blocks = [.. Enumerable.Range(0, n).Select(block => Ranks.Of([.. samples.Select(sample => sample[block])]))];
        double[] meanRanks = [.. Enumerable.Range(0, k).Select(sample => blocks.Average(block => block[sample]))];

        var untied = 1 - (blocks.Sum(Ranks.TieTerm) / (n * k * ((k * k) - 1.0)));
        var scatter = meanRanks.Sum(rank => Math.Pow(rank - ((k + 1) / 2.0), 2));
        var chiSquared = untied > 0 ? 12.0 * n / (k * (k + 1)) * scatter / untied : 0;
        return new Friedman(chiSquared, SpecialFunctions.GammaUpperRegularized((k - 1) / 2.0, chiSquared / 2), meanRanks);
    }
}
