using Gsc.Orbits.Propagation;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements;

/// <summary>The mean elements of SGP4, in the units that element files use. Equal elements give equal passes.</summary>
/// <param name="Epoch">UTC.</param>
/// <param name="BStar">The drag term, per Earth radius.</param>
public readonly record struct OrbitalElements(
    DateTime Epoch,
    double MeanMotionRevPerDay,
    double Eccentricity,
    double InclinationDeg,
    double AscendingNodeDeg,
    double ArgumentOfPerigeeDeg,
    double MeanAnomalyDeg,
    double BStar)
{
    public double PeriodSeconds => TimeSpan.SecondsPerDay / MeanMotionRevPerDay;

    /// <summary>Above the equator, by Kepler's laws alone.</summary>
    public double PerigeeHeightKm =>
        (Wgs72.SemiMajorAxisOf(60 * Math.Tau / PeriodSeconds) * (1 - Eccentricity) - 1) * Wgs72.RadiusKm;

    /// <summary>The age past which the set is stale. Drag is the least predictable force, so low orbits age fastest.</summary>
    public TimeSpan ShelfLife => TimeSpan.FromDays(PerigeeHeightKm switch
    {
        < 600 => 7,
        < 2000 => 14,
        _ => 30,
    });

    /// <summary>From the epoch to the farther end of a window.</summary>
    public TimeSpan AgeIn(UnixWindow window)
    {
        var (start, end) = (Times.FromUnixSeconds(window.Start), Times.FromUnixSeconds(window.End));
        return TimeSpan.FromTicks(Math.Max((end - Epoch).Ticks, (Epoch - start).Ticks));
    }

    /// <summary>Why these values describe no orbit, or null where they do.</summary>
    internal string? Impossibility =>
        Outside("epoch's year", Epoch.Year, 1957, 2200)
        ?? Outside("mean motion", MeanMotionRevPerDay, 0.00001, 20)
        ?? Outside("eccentricity", Eccentricity, 0, 0.9999999)
        ?? Outside("inclination", InclinationDeg, 0, 180)
        ?? Outside("ascending node", AscendingNodeDeg, -360, 360)
        ?? Outside("argument of perigee", ArgumentOfPerigeeDeg, -360, 360)
        ?? Outside("mean anomaly", MeanAnomalyDeg, -360, 360)
        ?? Outside("drag term", BStar, -1000, 1000);

    private static string? Outside(string what, double value, double least, double most) => value >= least && value <= most
        ? null
        : FormattableString.Invariant($"The {what} is {value}. It must be from {least:0.#######} to {most:0.#######}.");
}
