using System.Numerics.Tensors;

namespace Gsc.Learning.Tensors;

/// <summary>
/// Arithmetic that gives the same bits on every processor. Element-wise <see cref="TensorPrimitives"/> do. Its sums are
/// ordered by the width of the processor's vectors, and <see cref="Math.Exp"/> is the operating system's, so neither is used.
/// </summary>
internal static class Arithmetic
{
    private const double Ln2 = 0.6931471805599453;
    private const double LargestExponent = 700;
    private const int ExponentBias = 1023;
    private const int MantissaBits = 52;

    private static ReadOnlySpan<double> ExpSeries =>
        [1.0 / 3628800, 1.0 / 362880, 1.0 / 40320, 1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 1.0 / 2, 1, 1];

    public static void Add(this Span<double> sum, ReadOnlySpan<double> terms) => TensorPrimitives.Add<double>(sum, terms, sum);

    public static void AddScaled(this Span<double> sum, ReadOnlySpan<double> terms, double factor) =>
        TensorPrimitives.MultiplyAdd<double>(terms, factor, sum, sum);

    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sum = 0.0;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>A power of two, times a Taylor series for the rest. It is good to twelve digits.</summary>
    public static double Exp(double exponent)
    {
        var bounded = Math.Clamp(exponent, -LargestExponent, LargestExponent);
        var twos = Math.Round(bounded * (1 / Ln2));
        var (rest, sum) = (bounded - (twos * Ln2), 0.0);
        foreach (var coefficient in ExpSeries)
        {
            sum = (sum * rest) + coefficient;
        }

        return sum * BitConverter.Int64BitsToDouble(((long)twos + ExponentBias) << MantissaBits);
    }

    public static double Tanh(double value) => 1 - (2 / (Exp(2 * value) + 1));

    /// <summary>Turns scores into probabilities, in place.</summary>
    public static void Softmax(Span<double> scores)
    {
        var (highest, sum) = (scores[IndexOfMax(scores)], 0.0);
        foreach (ref var score in scores)
        {
            score = Exp(score - highest);
            sum += score;
        }

        TensorPrimitives.Multiply<double>(scores, 1 / sum, scores);
    }

    /// <summary>The first of equals.</summary>
    public static int IndexOfMax(ReadOnlySpan<double> values)
    {
        var best = 0;
        for (var i = 1; i < values.Length; i++)
        {
            best = values[i] > values[best] ? i : best;
        }

        return best;
    }
}
