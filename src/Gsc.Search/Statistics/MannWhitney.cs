using MathNet.Numerics.Distributions;

namespace Gsc.Search.Statistics;

/// <summary>Mann and Whitney's U test (1947) of two independent samples, and the effect size that goes with it.</summary>
public static class MannWhitney
{
    private const int LargestExactSample = 8;

    /// <summary>Vargha and Delaney's A12 (2000): the chance that a value of the first is the greater, a tie being half.</summary>
    public static double A12(IReadOnlyList<double> first, IReadOnlyList<double> second) =>
        U(first, second) / (first.Count * second.Count);

    /// <summary>Two-sided. Exact for a small sample without ties; else normal, corrected for ties and continuity.</summary>
    public static double PValue(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var (pairs, all) = (first.Count * second.Count, (double)first.Count + second.Count);
        var lesser = Math.Min(U(first, second), U(second, first));
        var ties = Ranks.TieTerm(first.Concat(second));
        if (ties == 0 && Math.Min(first.Count, second.Count) <= LargestExactSample)
        {
            var ways = Arrangements(Math.Min(first.Count, second.Count), Math.Max(first.Count, second.Count));
            return Math.Min(1, 2 * ways.Take((int)lesser + 1).Sum() / ways.Sum());
        }

        var variance = pairs / 12.0 * (all + 1 - (ties / (all * (all - 1))));
        return variance > 0 ? Math.Min(1, 2 * Normal.CDF(pairs / 2.0, Math.Sqrt(variance), lesser + 0.5)) : 1;
    }

    private static double U(IReadOnlyList<double> first, IReadOnlyList<double> second) =>
        first.Sum(value => second.Sum(other => value > other ? 1 : value == other ? 0.5 : 0));

    /// <summary>For each U, the orders of two samples that give it: the coefficients of a Gaussian binomial.</summary>
    private static double[] Arrangements(int few, int many)
    {
        var ways = new double[(few * many) + 1];
        ways[0] = 1;
        for (var i = 1; i <= few; i++)
        {
            for (var u = ways.Length - 1; u >= many + i; u--)
            {
                ways[u] -= ways[u - many - i];
            }

            for (var u = i; u < ways.Length; u++)
            {
                ways[u] += ways[u - i];
            }
        }

        return ways;
    }
}
