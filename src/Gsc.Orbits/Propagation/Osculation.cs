using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>From a mean orbit to a state: J3's long-period terms, Kepler's equation, then J2's short-period terms.</summary>
internal static class Osculation
{
    /// <summary>Keeps the long-period term finite at an inclination of 180 degrees.</summary>
    public const double LeastOnePlusCos = 1.5e-12;

    /// <summary>Newton's method overshoots on a thin ellipse unless its steps are held to this, in radians.</summary>
    public const double LongestKeplerStep = 0.95;

    public const int MostKeplerSteps = 10;

    public static OrbitState StateOf(MeanOrbit orbit)
    {
        var (a, e) = (orbit.SemiMajorAxis, orbit.Eccentricity);
        var (sinI, cosI) = SinCos(orbit.Inclination);
        var (sinPerigee, cosPerigee) = SinCos(orbit.ArgumentOfPerigee);

        // (ex, ey) is the eccentricity vector, with x toward the node.
        var pearShape = -0.5 * (Wgs72.J3 / Wgs72.J2) * sinI / (a * (1 - e * e));
        var (ex, ey) = (e * cosPerigee, e * sinPerigee + pearShape);
        var meanLatitude = orbit.MeanAnomaly + orbit.ArgumentOfPerigee
            + 0.5 * pearShape * ex * (3 + 5 * cosI) / Math.Max(1 + cosI, LeastOnePlusCos);
        var beta2 = 1 - ex * ex - ey * ey;
        if (beta2 < 0)
        {
            return OrbitState.Failed(PropagationFault.SemiLatusRectum);
        }

        var (sinE, cosE) = SolveKepler(meanLatitude % Math.Tau, ex, ey);
        var (eSinE, eCosE) = (ex * sinE - ey * cosE, ex * cosE + ey * sinE);
        var (p, beta, r) = (a * beta2, Math.Sqrt(beta2), a * (1 - eCosE));
        var lead = eSinE / (1 + beta);
        var u = Atan2(sinE - ey - ex * lead, cosE - ex + ey * lead);

        var (sin2U, cos2U) = SinCos(2 * u);
        var (sin2I, cos2I) = (sinI * sinI, cosI * cosI);
        var (k1, k2) = (Wgs72.J2 / (2 * p), Wgs72.J2 / (2 * p * p));
        var meanMotion = 1 / (a * Math.Sqrt(a));
        var radius = r * (1 - 1.5 * k2 * beta * (3 * cos2I - 1)) + 0.5 * k1 * sin2I * cos2U;
        var radialSpeed = Math.Sqrt(a) * eSinE / r - meanMotion * k1 * sin2I * sin2U;
        var forwardSpeed = Math.Sqrt(p) / r + meanMotion * k1 * (sin2I * cos2U + 1.5 * (3 * cos2I - 1));
        var (outward, forward) = Directions(
            u - 0.25 * k2 * (7 * cos2I - 1) * sin2U,
            orbit.Node + 1.5 * k2 * cosI * sin2U,
            orbit.Inclination + 1.5 * k2 * cosI * sinI * cos2U);

        return new OrbitState(
            radius * Wgs72.RadiusKm * outward,
            Wgs72.RadiusKm * Wgs72.Ke / 60 * (radialSpeed * outward + forwardSpeed * forward),
            radius >= 1 ? PropagationFault.None : PropagationFault.Decayed);
    }

    // Gives the sine and cosine of the eccentric anomaly, counted from the node.
    private static (double Sin, double Cos) SolveKepler(double meanLatitude, double ex, double ey)
    {
        var angle = meanLatitude;
        for (var steps = 1; ; steps++)
        {
            var (sin, cos) = SinCos(angle);
            var step = (meanLatitude - angle + ex * sin - ey * cos) / (1 - ex * cos - ey * sin);
            if (Math.Abs(step) < 1e-12 || steps == MostKeplerSteps)
            {
                return (sin, cos);
            }

            angle += Math.Clamp(step, -LongestKeplerStep, LongestKeplerStep);
        }
    }

    private static (Vector3D Outward, Vector3D Forward) Directions(double argumentOfLatitude, double node, double inclination)
    {
        var (sinU, cosU) = SinCos(argumentOfLatitude);
        var (sinNode, cosNode) = SinCos(node);
        var (sinI, cosI) = SinCos(inclination);
        var toNode = new Vector3D(cosNode, sinNode, 0);
        var toApex = new Vector3D(-sinNode * cosI, cosNode * cosI, sinI);
        return (cosU * toNode + sinU * toApex, cosU * toApex - sinU * toNode);
    }
}
