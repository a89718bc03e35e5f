namespace Gsc.Orbits.Sky;

/// <summary>
/// Refraction by Saemundsson's formula, at 1010 hPa and 10 degrees Celsius: about half a degree at the horizon.
/// </summary>
internal static class Atmosphere
{
    // The formula turns round a little under this.
    private const double LowestDeg = -1;

    public static double ApparentDeg(double geometricDeg) => geometricDeg + LiftDeg(geometricDeg);

    public static double GeometricDeg(double apparentDeg)
    {
        // The lift changes a fifth as fast as the elevation at most, so each round cuts the error fivefold.
        var geometricDeg = apparentDeg;
        for (var round = 0; round < 20; round++)
        {
            geometricDeg = apparentDeg - LiftDeg(geometricDeg);
        }

        return geometricDeg;
    }

    private static double LiftDeg(double geometricDeg)
    {
        var degrees = Math.Max(geometricDeg, LowestDeg);
        var (sin, cos) = SinCos((degrees + 10.3 / (degrees + 5.11)) * RadiansPerDegree);
        return Math.Max(0, 1.02 / 60 * cos / sin);
    }
}
