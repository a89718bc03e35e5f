using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation.Vectorised;

/// <summary>SGP4 for one satellite at many times. It reports no faults: <see cref="Lifetime"/> tells where it holds.</summary>
internal static class VectorSgp4
{
    private const int VectorsPerRun = 8;

    /// <summary>Fills three spans with Earth-fixed positions at evenly spaced Unix times.</summary>
    /// <remarks>The spans' length is a multiple of <see cref="LaneWidths.MostLanes"/>.</remarks>
    public static void Propagate(
        Sgp4 model, long start, int stepSeconds, Span<double> xKm, Span<double> yKm, Span<double> zKm, LaneWidth width)
    {
        switch (width)
        {
            case LaneWidth.Vector512:
                Propagate<Lanes512>(model, start, stepSeconds, xKm, yKm, zKm);
                break;
            case LaneWidth.Vector256:
                Propagate<Lanes256>(model, start, stepSeconds, xKm, yKm, zKm);
                break;
            default:
                Propagate<Lanes128>(model, start, stepSeconds, xKm, yKm, zKm);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Propagate<T>(
        Sgp4 model, long start, int stepSeconds, Span<double> xKm, Span<double> yKm, Span<double> zKm)
        where T : unmanaged, ILanes<T>
    {
        // Each stage is one long chain of dependent operations. Giving it a run of vectors lets the processor overlap them.
        Span<MeanOrbits<T>> orbits = stackalloc MeanOrbits<T>[VectorsPerRun];
        for (var first = 0; first < xKm.Length; first += VectorsPerRun * T.Count)
        {
            var run = orbits[..Math.Min(VectorsPerRun, (xKm.Length - first) / T.Count)];
            for (var i = 0; i < run.Length; i++)
            {
                run[i].SetEarthFixed(model, start + (T.Indices + (first + i * T.Count)) * stepSeconds);
            }

            for (var i = 0; i < run.Length; i++)
            {
                var (x, y, z) = VectorOsculation<T>.PositionKm(run[i]);
                x.Store(xKm[(first + i * T.Count)..]);
                y.Store(yKm[(first + i * T.Count)..]);
                z.Store(zKm[(first + i * T.Count)..]);
            }
        }
    }
}
