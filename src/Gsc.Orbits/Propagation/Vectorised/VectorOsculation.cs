using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation.Vectorised;

/// <summary>The position of <see cref="Osculation"/>, lane by lane. Angles stay sines and cosines throughout.</summary>
internal static class VectorOsculation<T>
    where T : struct, ILanes<T>
{
    // Newton's method squares the error, so a step this short leaves under a millimetre of a low orbit to go.
    private const double FinalKeplerStep = 1e-6;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (T X, T Y, T Z) PositionKm(in MeanOrbits<T> orbit)
    {
        var (a, e, sinI, cosI) = (orbit.SemiMajorAxis, orbit.Eccentricity, orbit.SinInclination, orbit.CosInclination);
        var (sinPerigee, cosPerigee) = LaneMath.SinCos(orbit.ArgumentOfPerigee);
        var (sinMeanNode, cosMeanNode) = LaneMath.SinCos(orbit.Node);

        var pearShape = -0.5 * (Wgs72.J3 / Wgs72.J2) * sinI / (a * (1 - e * e));
        var (ex, ey) = (e * cosPerigee, e * sinPerigee + pearShape);
        var meanLatitude = orbit.MeanAnomaly + orbit.ArgumentOfPerigee
            + 0.5 * pearShape * ex * ((3 + 5 * cosI) / LaneMath.Max<T>(1 + cosI, Osculation.LeastOnePlusCos));
        var beta2 = 1 - ex * ex - ey * ey;
        var (beta, inverseP) = (T.Sqrt(beta2), 1 / (a * beta2));
        var leadPerESinE = 1 / (1 + beta);

        var (sinE, cosE) = SolveKepler(meanLatitude, ex, ey);
        var rOverA = 1 - ex * cosE - ey * sinE;
        var (aOverR, lead) = (1 / rOverA, (ex * sinE - ey * cosE) * leadPerESinE);
        var (sinMeanU, cosMeanU) = (aOverR * (sinE - ey - ex * lead), aOverR * (cosE - ex + ey * lead));

        var (sin2U, cos2U) = (2 * sinMeanU * cosMeanU, 1 - 2 * sinMeanU * sinMeanU);
        var k1 = Wgs72.J2 / 2 * inverseP;
        var (k2, cos2I) = (k1 * inverseP, cosI * cosI);
        var radiusKm = Wgs72.RadiusKm * (a * rOverA * (1 - 1.5 * k2 * beta * (3 * cos2I - 1)) + 0.5 * k1 * sinI * sinI * cos2U);
        var (sinU, cosU) = LaneMath.Turn(sinMeanU, cosMeanU, -0.25 * k2 * (7 * cos2I - 1) * sin2U);
        var (sinNode, cosNode) = LaneMath.Turn(sinMeanNode, cosMeanNode, 1.5 * k2 * cosI * sin2U);
        var (sinTilt, cosTilt) = LaneMath.Turn(sinI, cosI, 1.5 * k2 * cosI * sinI * cos2U);

        var (toNode, toApex) = (radiusKm * cosU, radiusKm * sinU);
        return (toNode * cosNode - toApex * cosTilt * sinNode, toNode * sinNode + toApex * cosTilt * cosNode, toApex * sinTilt);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (T Sin, T Cos) SolveKepler(T meanLatitude, T ex, T ey)
    {
        T offset = 0;
        for (var steps = 1; ; steps++)
        {
            var (sin, cos) = LaneMath.SinCos(meanLatitude + offset);
            var step = (ex * sin - ey * cos - offset) / (1 - ex * cos - ey * sin);
            var unsettled = T.Greater(T.Abs(step), FinalKeplerStep);
            if (T.Bits(unsettled) == 0 || steps == Osculation.MostKeplerSteps)
            {
                return LaneMath.Turn(sin, cos, T.Select(unsettled, 0, step));
            }

            // A lane that has settled stands still, so that its bits do not depend on its neighbours.
            var held = -LaneMath.Max<T>(-LaneMath.Max<T>(step, -Osculation.LongestKeplerStep), -Osculation.LongestKeplerStep);
            offset = T.Select(unsettled, offset + held, offset);
        }
    }
}
