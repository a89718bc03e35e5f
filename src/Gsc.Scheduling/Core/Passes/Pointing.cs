using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>Where an antenna points while it tracks a satellite.</summary>
public static class Pointing
{
    /// <summary>
    /// From the orbit where there is one, else linear between the pass table's angles. Null where neither tells.
    /// </summary>
    public static Bearing? At(World world, int satellite, int site, int time)
    {
        if (satellite < 0)
        {
            return null;
        }

        if (world.Satellites[satellite].Orbit is { } orbit)
        {
            return PassPrediction.BearingOf(orbit, world.Sites[site], world.Horizon, time);
        }

        var position = world.Passes.Find(satellite, site, new TimeWindow(time, time));
        return position < 0 ? null : Interpolate(world.Passes[position], world.Sites[site].Message.MinElevationDeg, time);
    }

    private static Bearing? Interpolate(VisiblePass pass, double maskDeg, int time)
    {
        if (!pass.HasPeak || !pass.HasPeakElevation)
        {
            return null;
        }

        var (edge, edgeAzimuthDeg) = time < pass.Peak ? (pass.Start, pass.StartAzimuthDeg) : (pass.End, pass.EndAzimuthDeg);
        var towardEdge = edge == pass.Peak ? 0 : (double)(time - pass.Peak) / (edge - pass.Peak);
        var azimuthDeg = pass.PeakAzimuthDeg + (towardEdge * Math.IEEERemainder(edgeAzimuthDeg - pass.PeakAzimuthDeg, 360));
        return double.IsNaN(azimuthDeg) ? null : new Bearing(azimuthDeg, double.Lerp(pass.PeakElevationDeg, maskDeg, towardEdge));
    }
}
