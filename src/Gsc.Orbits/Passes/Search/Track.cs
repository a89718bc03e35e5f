using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Passes.Search;

/// <summary>
/// A satellite's Earth-fixed path: propagated once at even steps, for all stations, and interpolated between them. Samples fall
/// on multiples of the step in Unix time, so a position does not depend on the window in which it is asked for.
/// </summary>
/// <remarks>Its own times are seconds since its first sample.</remarks>
internal sealed class Track(LaneWidth width)
{
    // Speeds and accelerations are measured over whole steps, which hides a little of their peaks.
    private const double PeakAllowance = 1.25;

    private double[] _x = [];
    private double[] _y = [];
    private double[] _z = [];
    private Interpolator _interpolator = Interpolator.ForStepsUpTo(0);

    public LaneWidth Width => width;

    /// <summary>The Unix time of the first sample.</summary>
    public long Origin { get; private set; }

    /// <summary>The seconds to search.</summary>
    public Stretch Window { get; private set; }

    public int StepSeconds => _interpolator.StepSeconds;

    public int SampleCount { get; private set; }

    public ReadOnlySpan<double> XKm => _x.AsSpan(0, SampleCount);

    public ReadOnlySpan<double> YKm => _y.AsSpan(0, SampleCount);

    public ReadOnlySpan<double> ZKm => _z.AsSpan(0, SampleCount);

    public double MostKmPerSecond { get; private set; }

    public double MostKmPerSecond2 { get; private set; }

    public double LeastRadiusKm { get; private set; }

    public void Sample(IMotion motion, UnixWindow window)
    {
        _interpolator = Interpolator.ForStepsUpTo(motion.LongestStepSeconds);
        Origin = (window.Start & -StepSeconds) - Interpolator.SamplesBefore * StepSeconds;
        Narrow(window);
        SampleCount = LaneWidths.Padded(Window.Last / StepSeconds + 1 + Interpolator.SamplesAfter);
        if (_x.Length < SampleCount)
        {
            (_x, _y, _z) = (new double[2 * SampleCount], new double[2 * SampleCount], new double[2 * SampleCount]);
        }

        motion.Sample(
            Origin, StepSeconds, _x.AsSpan(0, SampleCount), _y.AsSpan(0, SampleCount), _z.AsSpan(0, SampleCount), width);
        MeasureBounds();
    }

    /// <summary>Turns the searches to a part of what was sampled.</summary>
    public void Narrow(UnixWindow window) => Window = new Stretch((int)(window.Start - Origin), (int)(window.End - Origin));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D PositionKmAt(int time) => _interpolator.At(time, _x, _y, _z);

    /// <summary>The time of the first sample after another time.</summary>
    public int NextSampleAfter(int time) => (time & -StepSeconds) + StepSeconds;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureBounds()
    {
        var (longestMove2, sharpestBend2, leastRadius2) = (0.0, 0.0, double.MaxValue);
        for (var i = Interpolator.SamplesBefore; i <= Window.Last / StepSeconds + 1; i++)
        {
            var position = SampleAt(i);
            var move = SampleAt(i + 1) - position;
            var bend = move - (position - SampleAt(i - 1));
            longestMove2 = Math.Max(longestMove2, move.Dot(move));
            sharpestBend2 = Math.Max(sharpestBend2, bend.Dot(bend));
            leastRadius2 = Math.Min(leastRadius2, position.Dot(position));
        }

        MostKmPerSecond2 = PeakAllowance * Math.Sqrt(sharpestBend2) / Square(StepSeconds);
        MostKmPerSecond = Math.Sqrt(longestMove2) / StepSeconds + MostKmPerSecond2 * StepSeconds / 2;
        LeastRadiusKm = Math.Sqrt(leastRadius2) - MostKmPerSecond2 * Square(StepSeconds) / 4;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3D SampleAt(int index) => new(_x[index], _y[index], _z[index]);
}
