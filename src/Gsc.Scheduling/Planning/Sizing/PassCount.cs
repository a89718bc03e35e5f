using Gsc.Orbits.Propagation;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Core.Validation;

namespace Gsc.Scheduling.Planning.Sizing;

/// <summary>About how many passes a prediction will give, from the geometry of circular orbits alone.</summary>
internal static class PassCount
{
    private const double EarthRadiusKm = 6378.135, EarthMuKm3PerS2 = 398_600.8;

    public static double Expected(Setting setting)
    {
        // A fleet has few distinct shells, so the work does not grow with satellites times sites.
        var shells = setting.Satellites.Select(satellite => satellite.Orbit).OfType<Orbit>()
            .CountBy(orbit => (Minutes: Math.Round(orbit.PeriodSeconds / 60), Degrees: Math.Round(InclinationDegOf(orbit))));
        return shells.Sum(shell =>
        {
            // An orbit that is slower than the Earth rises once a day.
            var periodSeconds = 60 * shell.Key.Minutes;
            var revolutions = Math.Max(1, setting.Horizon.LengthSeconds / Math.Min(periodSeconds, TimeSpan.SecondsPerDay));
            return shell.Value * revolutions * setting.Sites.Sum(
                site => ShareInView(periodSeconds, shell.Key.Degrees, site.Message));
        });
    }

    /// <summary>An ephemeris states none, and counts as polar, which every site sees.</summary>
    private static double InclinationDegOf(Orbit orbit) => (orbit.Source.Arcs[0] as ElementArc)?.Elements.InclinationDeg ?? 90;

    /// <summary>The share of revolutions whose ground track comes within the site's circle of view.</summary>
    private static double ShareInView(double periodSeconds, double inclinationDeg, V1.Site site)
    {
        var radiusKm = Math.Cbrt(EarthMuKm3PerS2 * Math.Pow(periodSeconds / Math.Tau, 2));
        var mask = double.DegreesToRadians(site.MinElevationDeg);
        var reach = Math.Acos(Math.Min(1, EarthRadiusKm / radiusKm * Math.Cos(mask))) - mask;
        var (sinInclination, cosInclination) = Math.SinCos(double.DegreesToRadians(inclinationDeg));
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(site.LatitudeDeg));

        // The site is within reach of the orbit's plane between two longitudes of the node.
        return Math.Max(0, LongitudeAt(-reach) - LongitudeAt(reach)) / Math.PI;

        double LongitudeAt(double offset) => Math.Acos(Math.Clamp(
            (Math.Sin(offset) + (cosInclination * sinLatitude)) / Math.Max(1e-9, sinInclination * cosLatitude), -1, 1));
    }
}
