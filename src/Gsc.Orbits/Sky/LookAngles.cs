namespace Gsc.Orbits.Sky;

/// <summary>A direction in a station's sky. Azimuth runs clockwise from north, from 0 to under 360.</summary>
public readonly record struct LookAngles(double AzimuthDeg, double ElevationDeg);
