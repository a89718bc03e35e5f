namespace Gsc.Orbits.Sky;

/// <summary>A place on the WGS-84 ellipsoid, and the sky that can be used from it. Equal stations see equal passes.</summary>
public sealed record Station(double LatitudeDeg, double LongitudeDeg, double AltitudeM = 0)
{
    public double MinElevationDeg { get; init; }

    /// <summary>The keyhole: nothing higher is in view.</summary>
    public double MaxElevationDeg { get; init; } = 90;

    /// <summary>Applies where it is higher than <see cref="MinElevationDeg"/>.</summary>
    public Skyline? Skyline { get; init; }

    /// <summary>Whether its limits, and the elevations reported, are apparent ones.</summary>
    public bool Refraction { get; init; }
}
