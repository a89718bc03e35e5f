using System.Runtime.CompilerServices;

namespace Gsc.Orbits.Passes.Search;

/// <summary>Finds the highest second of a pass, which may be one of several summits, or one of its ends.</summary>
internal readonly struct PeakSearch(Sightline line) : ISignal
{
    /// <summary>The climb in the next second. The cube of the range makes it nearly linear in time through a summit.</summary>
    public double At(int time)
    {
        var now = line.At(time);
        return (line.At(time + 1).SinElevation - now.SinElevation) * Cube(now.RangeKm);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindPeak(Stretch pass)
    {
        var here = line.At(pass.First);
        var (before, highest) = (here, here);
        while (before.Time < pass.Last)
        {
            var after = here.Time == pass.Last ? here : line.At(Math.Min(line.Track.NextSampleAfter(here.Time), pass.Last));
            if (here.SinElevation >= before.SinElevation && here.SinElevation >= after.SinElevation)
            {
                highest = Higher(highest, Higher(here, SummitBetween(before.Time, after.Time) ?? here));
            }

            (before, here) = (here, after);
        }

        return highest.Time;
    }

    private static Sighting Higher(Sighting first, Sighting second) => second.SinElevation > first.SinElevation ? second : first;

    private Sighting? SummitBetween(int first, int last)
    {
        var (firstClimb, lastClimb) = (At(first), At(last - 1));
        return firstClimb > 0 && lastClimb <= 0 ? line.At(SignChange.Find(this, first, firstClimb, last - 1, lastClimb)) : null;
    }
}
