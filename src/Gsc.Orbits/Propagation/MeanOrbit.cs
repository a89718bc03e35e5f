namespace Gsc.Orbits.Propagation;

/// <summary>An orbit at one time, without its short-period wobble. In Earth radii and radians.</summary>
internal record struct MeanOrbit(
    double SemiMajorAxis, double Eccentricity, double Inclination, double Node, double ArgumentOfPerigee, double MeanAnomaly)
{
    public readonly double PerigeeHeightKm => (SemiMajorAxis * (1 - Eccentricity) - 1) * Wgs72.RadiusKm;
}
