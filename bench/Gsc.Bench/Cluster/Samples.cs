namespace Gsc.Bench.Cluster;

internal static class Samples
{
    /// <summary>By nearest rank.</summary>
    public static double Percentile(this IEnumerable<double> samples, double percent)
    {
        double[] sorted = [.. samples.Order()];
        return sorted[(int)Math.Ceiling(sorted.Length * percent / 100) - 1];
    }
}
