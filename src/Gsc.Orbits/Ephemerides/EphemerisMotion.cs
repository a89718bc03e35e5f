using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Ephemerides;

/// <summary>Interpolates an ephemeris as it asks to be, with Newton's divided differences.</summary>
internal sealed class EphemerisMotion(Ephemeris ephemeris) : IMotion
{
    // A track needs four samples beyond each end. At a quarter of the states' spacing, they stay close to the last polynomial.
    private const double SamplesPerState = 4;

    // Short enough for the fastest perigee, however far apart the states are.
    private const double LongestStep = 32;

    private readonly StateVector[] _states = ephemeris.States;

    public double LongestStepSeconds { get; } = Math.Min(
        LongestStep, ephemeris.States.Zip(ephemeris.States.Skip(1), (one, next) => next.Tai - one.Tai).Min() / SamplesPerState);

    public UnixWindow LifeWithin(UnixWindow window) => window;

    public Vector3D? PositionKmAt(long time)
    {
        double x = 0, y = 0, z = 0;
        Sample(time, stepSeconds: 0, new(ref x), new(ref y), new(ref z), LaneWidths.Fastest);
        return new Vector3D(x, y, z);
    }

    public void Sample(long start, int stepSeconds, Span<double> xKm, Span<double> yKm, Span<double> zKm, LaneWidth width)
    {
        Span<double> nodes = stackalloc double[ephemeris.Interpolation.Degree + 1];
        Span<Vector3D> terms = stackalloc Vector3D[nodes.Length];
        var fitted = -1;
        for (var i = 0; i < xKm.Length; i++)
        {
            var time = start + (long)i * stepSeconds;
            var tai = TimeScales.TaiOf(time);
            if (FirstStateFor(tai) is var first && first != fitted)
            {
                Fit(fitted = first, nodes, terms);
            }

            var position = terms[^1];
            for (var term = terms.Length - 2; term >= 0; term--)
            {
                position = terms[term] + (tai - nodes[term]) * position;
            }

            (xKm[i], yKm[i], zKm[i]) = ephemeris.IsEarthFixed ? position : SiderealTime.ToEarthFixed(position, time);
        }
    }

    /// <summary>The first of the states to interpolate through, as evenly around the time as the table allows.</summary>
    private int FirstStateFor(double tai)
    {
        var (before, after) = (0, _states.Length);
        while (after - before > 1)
        {
            var middle = (before + after) / 2;
            (before, after) = _states[middle].Tai <= tai ? (middle, after) : (before, middle);
        }

        var count = ephemeris.Interpolation.States;
        return Math.Clamp(before - (count - 1) / 2, 0, _states.Length - count);
    }

    // Hermite's polynomial is Newton's through each state twice, with the velocity as the difference between the two.
    private void Fit(int first, Span<double> nodes, Span<Vector3D> terms)
    {
        var repeats = ephemeris.Interpolation.UsesVelocities ? 2 : 1;
        for (var node = 0; node < nodes.Length; node++)
        {
            (nodes[node], terms[node], _) = _states[first + node / repeats];
        }

        for (var order = 1; order < nodes.Length; order++)
        {
            for (var node = nodes.Length - 1; node >= order; node--)
            {
                var seconds = nodes[node] - nodes[node - order];
                terms[node] = seconds == 0
                    ? _states[first + node / repeats].VelocityKmPerSecond
                    : 1 / seconds * (terms[node] - terms[node - 1]);
            }
        }
    }
}
