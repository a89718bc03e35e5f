namespace Gsc.Orbits.Propagation;

/// <summary>The Earth model that element sets are fitted to. SGP4 counts in its radii, in minutes and in radians.</summary>
internal static class Wgs72
{
    public const double RadiusKm = 6378.135;
    public const double GravityKm3PerSecond2 = 398600.8;
    public const double J2 = 0.001082616;
    public const double J3 = -0.00000253881;
    public const double J4 = -0.00000165597;

    /// <summary>The mean motion of an orbit of one Earth radius, in radians a minute.</summary>
    public static readonly double Ke = 60 / Math.Sqrt(RadiusKm * RadiusKm * RadiusKm / GravityKm3PerSecond2);

    /// <summary>Kepler's third law.</summary>
    public static double SemiMajorAxisOf(double meanMotion) => Square(Cbrt(Ke / meanMotion));
}
