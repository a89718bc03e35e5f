using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Passes.Search;

/// <summary>
/// Finds every second at which a satellite is above a skyline. A stretch is halved until the patch of sky that the satellite
/// can reach in it lies wholly above the skyline, or wholly under it.
/// </summary>
internal readonly struct SkylineSearch(Sightline line, Skyline skyline)
{
    public void FindAbove(Stretch stretch, List<Stretch> above)
    {
        var middle = (stretch.First + stretch.Last) / 2;
        var offsetKm = line.OffsetKmAt(middle);
        var look = line.Observer.LookAlong(offsetKm);

        var reachKm = stretch.First == stretch.Last ? 0 : line.Track.MostKmPerSecond * (stretch.Last - middle);
        var levelKm = Math.Sqrt(offsetKm.Dot(offsetKm) - Square(offsetKm.Dot(line.Observer.Up)));
        var swingDeg = WidestAngleDeg(reachKm, offsetKm.Length);
        var (lowestDeg, highestDeg) = skyline.RangeAround(look.AzimuthDeg, WidestAngleDeg(reachKm, levelKm));
        if (look.ElevationDeg - swingDeg > highestDeg)
        {
            above.Extend(stretch.First, stretch.Last);
        }
        else if (look.ElevationDeg + swingDeg > lowestDeg && stretch.First < stretch.Last)
        {
            FindAbove(stretch with { Last = middle }, above);
            FindAbove(stretch with { First = middle + 1 }, above);
        }
    }

    // The tangent of the angle that a ball subtends, which is never less than the angle.
    private static double WidestAngleDeg(double reachKm, double distanceKm) =>
        reachKm == 0 ? 0
        : reachKm < 0.9 * distanceKm ? DegreesPerRadian * reachKm / Math.Sqrt(Square(distanceKm) - Square(reachKm))
        : 180;
}
