using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>
/// What a power-law atmosphere does to an orbit, as series in the minutes since the epoch. The symbols are those of Hoots and
/// Roehrich, Spacetrack Report No. 3.
/// </summary>
internal sealed class Drag
{
    // Terms that divide by the eccentricity are left out of rounder orbits.
    private const double NearlyCircular = 1e-4;

    // Under this height the higher terms diverge, and are left out.
    private const double LowPerigeeKm = 220;

    public Drag(EpochOrbit epoch, double bStar, bool isDeepSpace)
    {
        var (a, e, n) = (epoch.Mean.SemiMajorAxis, epoch.Mean.Eccentricity, epoch.MeanMotion);
        var (beta2, cos2) = (Square(epoch.Beta), Square(epoch.CosInclination));

        var densityFloorKm = Math.Clamp(epoch.Mean.PerigeeHeightKm - 78, 20, 78);
        var s = 1 + densityFloorKm / Wgs72.RadiusKm;
        var xi = 1 / (a - s);
        var eta = Eta = a * e * xi;
        var (eta2, eEta) = (eta * eta, e * eta);
        var psi2 = Math.Abs(1 - eta2);
        var density = Square(Square((120 - densityFloorKm) / Wgs72.RadiusKm * xi));
        var strength = bStar * density / (Cube(psi2) * Math.Sqrt(psi2));

        var c1 = strength * n * (a * (1 + 1.5 * eta2 + eEta * (4 + eta2))
            + 0.375 * Wgs72.J2 * xi / psi2 * (3 * cos2 - 1) * (8 + 3 * eta2 * (8 + eta2)));
        var oblateness = 3 * (1 - 3 * cos2) * (1 - 2 * eEta + eta2 * (1.5 - 0.5 * eEta))
            + 0.75 * (1 - cos2) * (2 * eta2 - eEta * (1 + eta2)) * Cos(2 * epoch.Mean.ArgumentOfPerigee);
        EccentricityRate = 2 * n * strength * a * beta2
            * (eta * (2 + 0.5 * eta2) + e * (0.5 + 2 * eta2) - Wgs72.J2 * xi / (a * psi2) * oblateness);
        NodeAcceleration = 3.5 * beta2 * epoch.FirstOrderNodeRate * c1;
        Shrinkage = new Cubic(c1, 0, 0, 0);
        Advance = new Cubic(1.5 * c1, 0, 0, 0);
        if (isDeepSpace || epoch.Mean.PerigeeHeightKm < LowPerigeeKm)
        {
            return;
        }

        var d2 = 4 * a * xi * Square(c1);
        var d3 = 4 / 3.0 * a * Square(xi) * (17 * a + s) * Cube(c1);
        var d4 = 2 / 3.0 * Square(a) * Cube(xi) * (221 * a + 31 * s) * Square(Square(c1));
        Shrinkage = new Cubic(c1, d2, d3, d4);
        Advance = new Cubic(
            1.5 * c1,
            d2 + 2 * Square(c1),
            (3 * d3 + 12 * c1 * d2 + 10 * Cube(c1)) / 4,
            (3 * d4 + 12 * c1 * d3 + 6 * Square(d2) + 15 * Square(c1) * (2 * d2 + Square(c1))) / 5);

        (SinAnomalyAtEpoch, var cosAnomaly) = SinCos(epoch.Mean.MeanAnomaly);
        DensityAtEpoch = Cube(1 + eta * cosAnomaly);
        EccentricitySwing = 2 * strength * a * beta2 * (1 + 2.75 * (eta2 + eEta) + eEta * eta2);
        if (e > NearlyCircular)
        {
            var c3 = -2 * density * xi * (Wgs72.J3 / Wgs72.J2) * n * epoch.SinInclination / e;
            PerigeeLagRate = bStar * c3 * Cos(epoch.Mean.ArgumentOfPerigee);
            PerigeeSwing = -2 / 3.0 * density * bStar / eEta;
        }
    }

    /// <summary>Times the minutes: the share by which the root of the semi-major axis has fallen.</summary>
    public Cubic Shrinkage { get; }

    /// <summary>Times the minutes squared: how many minutes the satellite is ahead, for flying lower.</summary>
    public Cubic Advance { get; }

    public double NodeAcceleration { get; }

    public double EccentricityRate { get; }

    public double EccentricitySwing { get; }

    public double PerigeeLagRate { get; }

    public double PerigeeSwing { get; }

    public double Eta { get; }

    public double SinAnomalyAtEpoch { get; }

    public double DensityAtEpoch { get; }

    /// <summary>A lower orbit precesses faster.</summary>
    public MeanOrbit TurnNode(MeanOrbit orbit, double minutes) =>
        orbit with { Node = orbit.Node + NodeAcceleration * Square(minutes) };

    /// <summary>All that happens within the orbit's plane.</summary>
    /// <param name="meanMotion">At the epoch.</param>
    public MeanOrbit Apply(MeanOrbit orbit, double meanMotion, double minutes)
    {
        var lag = PerigeeLagRate * minutes + PerigeeSwing * (Cube(1 + Eta * Cos(orbit.MeanAnomaly)) - DensityAtEpoch);
        var anomaly = orbit.MeanAnomaly + lag;
        var rounding = EccentricityRate * minutes + EccentricitySwing * (Sin(anomaly) - SinAnomalyAtEpoch);
        return orbit with
        {
            SemiMajorAxis = orbit.SemiMajorAxis * Square(1 - minutes * Shrinkage.At(minutes)),
            Eccentricity = orbit.Eccentricity - rounding,
            ArgumentOfPerigee = orbit.ArgumentOfPerigee - lag,
            MeanAnomaly = anomaly + meanMotion * Square(minutes) * Advance.At(minutes),
        };
    }
}
