using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>Where a satellite is, on the Earth's axes, by one element set or one ephemeris. Threads may share it.</summary>
internal interface IMotion
{
    /// <summary>The longest step at which samples can be interpolated in its place.</summary>
    double LongestStepSeconds { get; }

    /// <summary>The part of a window in which the orbit exists.</summary>
    UnixWindow LifeWithin(UnixWindow window);

    /// <summary>By plain code. Null where it has no answer.</summary>
    Vector3D? PositionKmAt(long time);

    /// <summary>Fills three spans with positions at evenly spaced Unix times.</summary>
    void Sample(long start, int stepSeconds, Span<double> xKm, Span<double> yKm, Span<double> zKm, LaneWidth width);
}
