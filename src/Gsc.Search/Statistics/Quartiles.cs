using MathNet.Numerics.Statistics;

namespace Gsc.Search.Statistics;

/// <summary>The five numbers of a box plot.</summary>
public sealed record Quartiles(double Least, double Lower, double Median, double Upper, double Greatest)
{
    /// <summary>Of the finite values, interpolated as spreadsheets and NumPy do; null where there are none.</summary>
    public static Quartiles? Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        return sorted.Length == 0 ? null : new Quartiles(sorted[0], At(0.25), At(0.5), At(0.75), sorted[^1]);

        double At(double share) => SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.Excel);
    }
}
