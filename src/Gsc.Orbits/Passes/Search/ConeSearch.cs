using System.Runtime.CompilerServices;

namespace Gsc.Orbits.Passes.Search;

/// <summary>
/// Finds every second at which a satellite is above one elevation. A step is halved until the bound on the clearance's bend
/// proves that it holds no crossing, or exactly one, so no pass or dip is too short to be found.
/// </summary>
internal readonly struct ConeSearch(Sightline line, double sinElevation) : ISignal
{
    public double At(int time) => line.At(time).ClearanceKm(sinElevation);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindAbove(Stretch stretch, List<Stretch> above)
    {
        var from = line.At(stretch.First);
        do
        {
            var to = line.At(Math.Min(line.Track.NextSampleAfter(from.Time), stretch.Last));
            Search(from, to, above);
            from = to;
        }
        while (from.Time < stretch.Last);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(Sighting from, Sighting to, List<Stretch> above)
    {
        var (first, last) = (from.ClearanceKm(sinElevation), to.ClearanceKm(sinElevation));
        var seconds = to.Time - from.Time;
        var leastRangeKm = (from.RangeKm + to.RangeKm - line.Track.MostKmPerSecond * seconds) / 2;
        var bendKm = line.MostBend(sinElevation, leastRangeKm) * seconds * seconds;

        var crosses = first > 0 != last > 0;
        var isMonotonic = Math.Abs(last - first) > bendKm / 2;
        var keepsAway = !crosses && Math.Abs(first) > bendKm / 8 && Math.Abs(last) > bendKm / 8;
        if (seconds > 1 && !isMonotonic && !keepsAway)
        {
            var middle = line.At(from.Time + seconds / 2);
            Search(from, middle, above);
            Search(middle, to, above);
        }
        else if (crosses)
        {
            var crossing = SignChange.Find(this, from.Time, first, to.Time, last);
            above.Extend(first > 0 ? from.Time : crossing, first > 0 ? crossing - 1 : to.Time);
        }
        else if (first > 0)
        {
            above.Extend(from.Time, to.Time);
        }
    }
}
