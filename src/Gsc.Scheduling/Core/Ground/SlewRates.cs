namespace Gsc.Scheduling.Core.Ground;

/// <summary>Where an antenna points. Azimuth runs clockwise from north.</summary>
/// <remarks>The default is due north on the horizon. An unknown bearing is null.</remarks>
public readonly record struct Bearing(double AzimuthDeg, double ElevationDeg);

/// <summary>How fast an antenna turns. Both axes turn at once, and azimuth takes the shorter way round.</summary>
public sealed record SlewRates(double AzimuthDegPerSecond, double ElevationDegPerSecond)
{
    private const double MostAzimuthDeg = 180;
    private const double MostElevationDeg = 90;

    public int LongestSeconds => SecondsFor(MostAzimuthDeg, MostElevationDeg);

    /// <summary>The longest turn is assumed where either bearing is unknown.</summary>
    public int SecondsBetween(Bearing? from, Bearing? to) => (from, to) is ({ } a, { } b)
        ? SecondsFor(
            Math.Abs(Math.IEEERemainder(a.AzimuthDeg - b.AzimuthDeg, 360)),
            Math.Min(MostElevationDeg, Math.Abs(a.ElevationDeg - b.ElevationDeg)))
        : LongestSeconds;

    private int SecondsFor(double azimuthDeg, double elevationDeg) =>
        (int)Math.Ceiling(Math.Max(azimuthDeg / AzimuthDegPerSecond, elevationDeg / ElevationDegPerSecond));
}
