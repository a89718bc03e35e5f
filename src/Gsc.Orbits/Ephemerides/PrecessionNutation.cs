using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Ephemerides;

/// <summary>
/// Turns a vector from the axes of J2000 into SGP4's (true equator, mean equinox), by the IAU 1976 precession and the largest
/// terms of the IAU 1980 nutation. GCRF is taken as EME2000, from which it differs by 0.02 arc seconds. From 2000 to 2060 the
/// result is within 25 m of the IAU 2006 model's, at the geostationary distance.
/// </summary>
internal readonly struct PrecessionNutation
{
    private const double RadiansPerArcSecond = RadiansPerDegree / 3600;

    // Multiples of the five fundamental arguments, and the amplitudes in longitude and obliquity, in arc seconds.
    private static readonly (int D, int M, int MoonM, int F, int Node, double Longitude, double Obliquity)[] Terms =
    [
        (0, 0, 0, 0, 1, -17.1996, 9.2025),
        (-2, 0, 0, 2, 2, -1.3187, 0.5736),
        (0, 0, 0, 2, 2, -0.2274, 0.0977),
        (0, 0, 0, 0, 2, 0.2062, -0.0895),
        (0, 1, 0, 0, 0, 0.1426, 0.0054),
        (0, 0, 1, 0, 0, 0.0712, -0.0007),
        (-2, 1, 0, 2, 2, -0.0517, 0.0224),
        (0, 0, 0, 2, 1, -0.0386, 0.0200),
        (0, 0, 1, 2, 2, -0.0301, 0.0129),
        (-2, -1, 0, 2, 2, 0.0217, -0.0095),
    ];

    private readonly Vector3D _x;
    private readonly Vector3D _y;
    private readonly Vector3D _z;

    /// <param name="tai">As <see cref="TimeScales"/> counts it.</param>
    public PrecessionNutation(double tai)
    {
        var t = SiderealTime.CenturiesSinceJ2000(tai + TimeScales.TtMinusTai);
        var zeta = new Cubic(0, 2306.2181, 0.30188, 0.017998).At(t) * RadiansPerArcSecond;
        var theta = new Cubic(0, 2004.3109, -0.42665, -0.041833).At(t) * RadiansPerArcSecond;
        var z = new Cubic(0, 2306.2181, 1.09468, 0.018203).At(t) * RadiansPerArcSecond;
        var obliquity = new Cubic(84381.448, -46.8150, -0.00059, 0.001813).At(t) * RadiansPerArcSecond;
        var (inLongitude, inObliquity) = NutationAt(t);
        (_x, _y, _z) = (Turn(new(1, 0, 0)), Turn(new(0, 1, 0)), Turn(new(0, 0, 1)));

        Vector3D Turn(Vector3D axis)
        {
            var meanOfDate = axis.AxesTurnedAboutZ(-zeta).AxesTurnedAboutY(theta).AxesTurnedAboutZ(-z);
            var trueOfDate =
                meanOfDate.AxesTurnedAboutX(obliquity).AxesTurnedAboutZ(-inLongitude).AxesTurnedAboutX(-obliquity - inObliquity);
            return trueOfDate.AxesTurnedAboutZ(inLongitude * Cos(obliquity));
        }
    }

    public Vector3D Apply(Vector3D vector) => vector.X * _x + vector.Y * _y + vector.Z * _z;

    private static (double InLongitude, double InObliquity) NutationAt(double centuries)
    {
        var (elongation, sunAnomaly) = (297.85036 + 445_267.111480 * centuries, 357.52772 + 35_999.050340 * centuries);
        var (moonAnomaly, moonLatitude) = (134.96298 + 477_198.867398 * centuries, 93.27191 + 483_202.017538 * centuries);
        var moonNode = 125.04452 - 1934.136261 * centuries;
        var (inLongitude, inObliquity) = (0.0, 0.0);
        foreach (var term in Terms)
        {
            var degrees = term.D * elongation + term.M * sunAnomaly + term.MoonM * moonAnomaly + term.F * moonLatitude
                + term.Node * moonNode;
            var (sin, cos) = SinCos(degrees % 360 * RadiansPerDegree);
            (inLongitude, inObliquity) = (inLongitude + term.Longitude * sin, inObliquity + term.Obliquity * cos);
        }

        return (inLongitude * RadiansPerArcSecond, inObliquity * RadiansPerArcSecond);
    }
}
