using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Passes.Search;

/// <summary>How far a satellite is from a station at one second, and how far above the station's horizontal plane.</summary>
internal readonly record struct Sighting(int Time, double UpKm, double RangeKm)
{
    public double SinElevation => UpKm / RangeKm;

    /// <summary>Positive above an elevation. Unlike the elevation itself, it bends gently as a satellite goes overhead.</summary>
    public double ClearanceKm(double sinElevation) => UpKm - sinElevation * RangeKm;
}

/// <summary>The line from one station to one satellite, as time goes by.</summary>
internal readonly record struct Sightline(Track Track, Observer Observer)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector3D OffsetKmAt(int time) => Track.PositionKmAt(time) - Observer.PositionKm;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Sighting At(int time)
    {
        var offsetKm = Track.PositionKmAt(time) - Observer.PositionKm;
        return new Sighting(time, offsetKm.Dot(Observer.Up), offsetKm.Length);
    }

    /// <summary>A bound on the second derivative of <see cref="Sighting.ClearanceKm"/>, in km/s², at a range or beyond.</summary>
    public double MostBend(double sinElevation, double leastRangeKm)
    {
        // The height bends no faster than the satellite accelerates. The range bends by that, and by speed squared over range.
        var rangeBend = Track.MostKmPerSecond2 + Square(Track.MostKmPerSecond) / Math.Max(leastRangeKm, 1e-3);
        return Track.MostKmPerSecond2 + Math.Abs(sinElevation) * rangeBend;
    }
}
