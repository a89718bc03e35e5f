using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Passes.Search;

/// <summary>Lagrange's polynomial through eight evenly spaced samples, with its weights ready for every whole second.</summary>
internal sealed class Interpolator
{
    public const int SamplesBefore = 3;
    public const int SamplesAfter = 4;

    private const int Points = SamplesBefore + 1 + SamplesAfter;

    private static readonly Interpolator[] ByStep = [.. Enumerable.Range(0, 9).Select(bits => new Interpolator(1 << bits))];

    private readonly double[] _weights;
    private readonly int _stepBits;

    private Interpolator(int stepSeconds)
    {
        (StepSeconds, _stepBits) = (stepSeconds, BitOperations.Log2((uint)stepSeconds));
        _weights = new double[stepSeconds * Points];
        for (var i = 0; i < _weights.Length; i++)
        {
            _weights[i] = Weight(point: i % Points, at: SamplesBefore + (double)(i / Points) / stepSeconds);
        }
    }

    /// <summary>A power of two.</summary>
    public int StepSeconds { get; }

    public static Interpolator ForStepsUpTo(double seconds)
    {
        var index = ByStep.Length - 1;
        while (index > 0 && ByStep[index].StepSeconds > seconds)
        {
            index--;
        }

        return ByStep[index];
    }

    /// <param name="time">Seconds since the first sample.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D At(int time, double[] x, double[] y, double[] z)
    {
        var (sample, secondsPast) = (time >> _stepBits, time & (StepSeconds - 1));
        if (secondsPast == 0)
        {
            return new Vector3D(x[sample], y[sample], z[sample]);
        }

        var weights = new ReadOnlySpan<double>(_weights, secondsPast * Points, Points);
        var first = sample - SamplesBefore;
        return new Vector3D(
            Dot(weights, new(x, first, Points)), Dot(weights, new(y, first, Points)), Dot(weights, new(z, first, Points)));
    }

    // In the portable width on every machine, since the order of a sum decides its last bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var low = Vector128.Create(left) * Vector128.Create(right) + Vector128.Create(left[2..]) * Vector128.Create(right[2..]);
        var high = Vector128.Create(left[4..]) * Vector128.Create(right[4..])
            + Vector128.Create(left[6..]) * Vector128.Create(right[6..]);
        return Vector128.Sum(low + high);
    }

    private static double Weight(int point, double at)
    {
        var weight = 1.0;
        for (var other = 0; other < Points; other++)
        {
            weight *= other == point ? 1 : (at - other) / (point - other);
        }

        return weight;
    }
}
