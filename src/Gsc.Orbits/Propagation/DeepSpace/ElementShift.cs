namespace Gsc.Orbits.Propagation.DeepSpace;

/// <summary>A small change of an orbit, or a rate of change, in a form that stays finite over the equator.</summary>
/// <param name="InPlane">Of the argument of perigee, plus the node's change times the cosine of the inclination.</param>
/// <param name="OutOfPlane">Of the node, times the sine of the inclination.</param>
internal readonly record struct ElementShift(
    double Eccentricity, double Inclination, double MeanAnomaly, double InPlane, double OutOfPlane)
{
    public static ElementShift operator +(ElementShift left, ElementShift right) => new(
        left.Eccentricity + right.Eccentricity,
        left.Inclination + right.Inclination,
        left.MeanAnomaly + right.MeanAnomaly,
        left.InPlane + right.InPlane,
        left.OutOfPlane + right.OutOfPlane);

    public static ElementShift operator *(double scale, ElementShift shift) => new(
        scale * shift.Eccentricity,
        scale * shift.Inclination,
        scale * shift.MeanAnomaly,
        scale * shift.InPlane,
        scale * shift.OutOfPlane);
}
