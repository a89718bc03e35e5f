using MathNet.Numerics.Distributions;

namespace Gsc.Learning.Training;

internal static class PairedTTest
{
    /// <summary>The one-sided p-value for the first of two or more pairs being the greater on average.</summary>
    public static double PValueOfGreater(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        double[] gains = [.. first.Zip(second, (a, b) => a - b)];
        var mean = gains.Average();
        var variance = gains.Sum(gain => (gain - mean) * (gain - mean)) / (gains.Length - 1);
        if (variance == 0)
        {
            return mean > 0 ? 0 : 1;
        }

        return StudentT.CDF(location: 0, scale: 1, freedom: gains.Length - 1, -mean / Math.Sqrt(variance / gains.Length));
    }
}
