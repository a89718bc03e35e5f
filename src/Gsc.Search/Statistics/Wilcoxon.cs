using MathNet.Numerics.Distributions;

namespace Gsc.Search.Statistics;

/// <summary>Wilcoxon's signed-rank test (1945) of paired samples.</summary>
public static class Wilcoxon
{
    private const int MostExactPairs = 50;

    /// <summary>Two-sided. Equal pairs are left out. Exact, ties included, for up to 50 pairs; else normal.</summary>
    public static double PValue(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var unequal = first.Zip(second).Where(pair => pair.First != pair.Second);
        double[] differences = [.. unequal.Select(pair => pair.First - pair.Second)];
        var ranks = Ranks.Of(Array.ConvertAll(differences, Math.Abs));
        var (total, above) = (ranks.Sum(), ranks.Where((_, i) => differences[i] > 0).Sum());
        var lesser = Math.Min(above, total - above);
        var tail = ranks.Length <= MostExactPairs
            ? ExactTail(ranks, lesser)
            : Normal.CDF(total / 2, Math.Sqrt(ranks.Sum(rank => rank * rank) / 4), lesser);
        return Math.Min(1, 2 * tail);
    }

    /// <summary>The share of all choices of signs whose positive ranks sum to no more than this.</summary>
    private static double ExactTail(double[] ranks, double most)
    {
        // Doubled, the halves that ties give are whole numbers.
        var ways = new double[(int)(2 * most) + 1];
        ways[0] = 1;
        foreach (var step in ranks.Select(rank => (int)(2 * rank)))
        {
            for (var sum = ways.Length - 1; sum >= step; sum--)
            {
                ways[sum] += ways[sum - step];
            }
        }

        return Math.ScaleB(ways.Sum(), -ranks.Length);
    }
}
