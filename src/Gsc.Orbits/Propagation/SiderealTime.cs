using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>How far the Earth has turned: Greenwich mean sidereal time (IAU 1982), with UT1 taken as UTC.</summary>
internal static class SiderealTime
{
    public const double RadiansPerMinute = 4.37526908801129966e-3;

    private const double UnixSecondsAtJ2000 = 946_728_000;
    private const double SecondsPerDay = TimeSpan.SecondsPerDay;
    private const double SecondsPerCentury = 36_525 * SecondsPerDay;

    public static double CenturiesSinceJ2000(double unixSeconds) => (unixSeconds - UnixSecondsAtJ2000) / SecondsPerCentury;

    public static double RadiansAt(double unixSeconds) => RadiansAt<Lanes128>(unixSeconds).First % Math.Tau;

    /// <summary>The angle, give or take whole turns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T RadiansAt<T>(T unixSeconds)
        where T : struct, ILanes<T>
    {
        var seconds = unixSeconds - UnixSecondsAtJ2000;
        var centuries = seconds * (1 / SecondsPerCentury);
        var timeOfDay = seconds - SecondsPerDay * T.Round(seconds * (1 / SecondsPerDay));
        var gain = centuries * (8640184.812866 + centuries * (0.093104 - centuries * 6.2e-6));
        return (67310.54841 + timeOfDay + gain) * (Math.Tau / SecondsPerDay);
    }

    /// <summary>Turns a position from SGP4's frame (true equator, mean equinox) into the Earth's.</summary>
    public static Vector3D ToEarthFixed(Vector3D position, double unixSeconds) =>
        position.AxesTurnedAboutZ(RadiansAt(unixSeconds));
}
