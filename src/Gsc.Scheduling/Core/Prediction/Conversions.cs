using Gsc.Orbits;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Sky;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>Between a scenario's terms and the predictor's.</summary>
internal static class Conversions
{
    public static UnixWindow ToUnixWindow(this Horizon horizon) =>
        new(horizon.StartUnixSeconds, horizon.StartUnixSeconds + horizon.LengthSeconds);

    public static Station ToStation(this Site site) => new(site.LatitudeDeg, site.LongitudeDeg, site.AltitudeM)
    {
        MinElevationDeg = site.MinElevationDeg,
        MaxElevationDeg = site.HasMaxElevationDeg ? site.MaxElevationDeg : 90,
        Skyline = site.Mask.Count > 0
            ? new Skyline(site.Mask.Select(point => new LookAngles(point.AzimuthDeg, point.ElevationDeg)))
            : null,
        Refraction = site.Refraction,
    };

    /// <summary>Angles are rounded as a pass table prints them, so that a printed table plans like a predicted one.</summary>
    public static VisiblePass ToVisible(this in PredictedPass pass, Horizon horizon) => new(
        pass.Satellite,
        pass.Station,
        (int)(pass.Start - horizon.StartUnixSeconds),
        (int)(pass.Peak - horizon.StartUnixSeconds),
        (int)(pass.End - horizon.StartUnixSeconds),
        Math.Floor(pass.PeakElevationDeg * 1000 + 0.5) / 1000,
        Rounded(pass.StartAzimuthDeg),
        Rounded(pass.PeakAzimuthDeg),
        Rounded(pass.EndAzimuthDeg));

    private static float Rounded(float azimuthDeg) => (float)((int)(azimuthDeg * 100.0 + 0.5) % 36_000 / 100.0);
}
