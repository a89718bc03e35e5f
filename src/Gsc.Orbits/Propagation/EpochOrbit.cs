using System.Runtime.CompilerServices;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>An element set in the theory's own terms, with the steady drift that the Earth's flattening gives it.</summary>
internal sealed class EpochOrbit
{
    private const double JulianDateOfUnixEpoch = 2_440_587.5;

    private readonly long _wholeUnixSeconds;
    private readonly double _fractionOfSecond;

    public EpochOrbit(OrbitalElements elements)
    {
        (_wholeUnixSeconds, var ticks) = Math.DivRem((elements.Epoch - DateTime.UnixEpoch).Ticks, TimeSpan.TicksPerSecond);
        _fractionOfSecond = (double)ticks / TimeSpan.TicksPerSecond;

        var inclination = elements.InclinationDeg * RadiansPerDegree;
        (SinInclination, CosInclination) = SinCos(inclination);
        Beta = Math.Sqrt(1 - Square(elements.Eccentricity));
        MeanMotion = BrouwerMeanMotion(elements.MeanMotionRevPerDay * (Math.Tau / TimeSpan.MinutesPerDay));
        Mean = new MeanOrbit(
            Wgs72.SemiMajorAxisOf(MeanMotion),
            elements.Eccentricity,
            inclination,
            elements.AscendingNodeDeg * RadiansPerDegree,
            elements.ArgumentOfPerigeeDeg * RadiansPerDegree,
            elements.MeanAnomalyDeg * RadiansPerDegree);

        var (cos, cos2, cos4) = (CosInclination, Square(CosInclination), Square(Square(CosInclination)));
        var inverseP2 = 1 / Square(Mean.SemiMajorAxis * Beta * Beta);
        var byJ2 = 1.5 * Wgs72.J2 * inverseP2 * MeanMotion;
        var byJ2Squared = 0.5 * byJ2 * Wgs72.J2 * inverseP2;
        var byJ4 = -15 / 32.0 * Wgs72.J4 * Square(inverseP2) * MeanMotion;
        AnomalyRate = MeanMotion + byJ2 / 2 * Beta * (3 * cos2 - 1) + byJ2Squared / 16 * Beta * (13 - 78 * cos2 + 137 * cos4);
        PerigeeRate = byJ2 / 2 * (5 * cos2 - 1) + byJ2Squared / 16 * (7 - 114 * cos2 + 395 * cos4)
            + byJ4 * (3 - 36 * cos2 + 49 * cos4);
        FirstOrderNodeRate = -byJ2 * cos;
        NodeRate = FirstOrderNodeRate + (byJ2Squared / 2 * (4 - 19 * cos2) + 2 * byJ4 * (3 - 7 * cos2)) * cos;
    }

    public MeanOrbit Mean { get; }

    /// <summary>
    /// Rounded as a Julian date is in a double, to 40 microseconds. The published deep-space results rest on that.
    /// </summary>
    public double UnixSeconds =>
        (JulianDateOfUnixEpoch + (_wholeUnixSeconds + _fractionOfSecond) / TimeSpan.SecondsPerDay - JulianDateOfUnixEpoch)
        * TimeSpan.SecondsPerDay;

    public double SinInclination { get; }

    public double CosInclination { get; }

    /// <summary>The ratio of the ellipse's axes.</summary>
    public double Beta { get; }

    /// <summary>In radians a minute, as are the rates.</summary>
    public double MeanMotion { get; }

    public double AnomalyRate { get; }

    public double PerigeeRate { get; }

    public double NodeRate { get; }

    public double FirstOrderNodeRate { get; }

    public double MinutesUntil(long unixSeconds) => MinutesUntil<Lanes128>(unixSeconds).First;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T MinutesUntil<T>(T unixSeconds)
        where T : struct, ILanes<T> => (unixSeconds - _wholeUnixSeconds - _fractionOfSecond) * (1 / 60.0);

    public MeanOrbit DriftedFor(double minutes) => Mean with
    {
        Node = Mean.Node + NodeRate * minutes,
        ArgumentOfPerigee = Mean.ArgumentOfPerigee + PerigeeRate * minutes,
        MeanAnomaly = Mean.MeanAnomaly + AnomalyRate * minutes,
    };

    // Element sets give Kozai's mean motion, and the theory is written in Brouwer's.
    private double BrouwerMeanMotion(double kozai)
    {
        var flattening = 0.75 * Wgs72.J2 * (3 * Square(CosInclination) - 1) / Cube(Beta);
        var firstAxis = Wgs72.SemiMajorAxisOf(kozai);
        var delta = flattening / Square(firstAxis);
        var secondAxis = firstAxis * (1 - delta / 3 - Square(delta) - 134 / 81.0 * Cube(delta));
        return kozai / (1 + flattening / Square(secondAxis));
    }
}
