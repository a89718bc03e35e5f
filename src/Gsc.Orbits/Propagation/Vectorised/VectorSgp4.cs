using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation.Vectorised;

/// <summary>SGP4 for one satellite at many times. It reports no faults: <see cref="Lifetime"/> tells where it holds.</summary>
internal static class VectorSgp4
{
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
        where T : struct, ILanes<T>
    {
        var orbits = default(MeanOrbits<T>);
        for (var i = 0; i < xKm.Length; i += T.Count)
        {
            var unixSeconds = start + (T.Indices + i) * stepSeconds;
            var minutes = model.Epoch.MinutesUntil(unixSeconds);
            if (model.IsDeepSpace)
            {
                orbits.SetDeepSpace(model, minutes);
            }
            else
            {
                orbits.SetNearEarth(model.Epoch, model.Drag, minutes);
            }

            // Counting the node from Greenwich turns the whole orbit into the Earth's frame.
            orbits.Node -= SiderealTime.RadiansAt(unixSeconds);
            var (x, y, z) = VectorOsculation<T>.PositionKm(orbits);
            x.Store(xKm[i..]);
            y.Store(yKm[i..]);
            z.Store(zKm[i..]);
        }
    }
}
