using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Passes.Search;

/// <summary>
/// Chooses the second at which each station changes from one arc to the next. Two element sets put a pass at slightly unlike
/// times, so a change in between could find it over by the one and yet to come by the other, or the reverse. Where that would
/// lose the pass or double it, the change is moved aside, and one set gives the whole pass.
/// </summary>
internal sealed class Changeover(Track track, ViewSearch view)
{
    /// <summary>For each station, the first second that it takes from the later leg.</summary>
    public long[] Find(Leg earlier, Leg later, ReadOnlySpan<Observer> observers)
    {
        var (planned, leeway) = (later.Arc.Span.Start, earlier.Arc.Reach.Intersect(later.Arc.Reach));
        var seconds = new long[observers.Length];
        Array.Fill(seconds, planned);
        if (!leeway.IsEmpty && leeway.Intersect(earlier.Life).Intersect(later.Life) == leeway)
        {
            var before = NearestPasses(earlier, leeway, planned, observers);
            var after = NearestPasses(later, leeway, planned, observers);
            for (var station = 0; station < seconds.Length; station++)
            {
                if ((before[station], after[station]) is ({ } old, { } fresh))
                {
                    seconds[station] = Choose(old, fresh, planned);
                }
            }
        }

        return seconds;
    }

    /// <param name="old">A pass by the earlier leg, and <paramref name="fresh"/> the same by the later.</param>
    private static long Choose(UnixWindow old, UnixWindow fresh, long planned)
    {
        var isJoined = old.Contains(planned - 1) && fresh.Contains(planned);
        if (isJoined || (old.Start < planned - 1) != (fresh.End > planned))
        {
            return planned;
        }

        var (beforeBoth, afterBoth) = (Math.Min(old.Start, fresh.Start), Math.Max(old.End, fresh.End) + 1);
        return planned - beforeBoth <= afterBoth - planned ? beforeBoth : afterBoth;
    }

    private UnixWindow?[] NearestPasses(Leg leg, UnixWindow window, long time, ReadOnlySpan<Observer> observers)
    {
        track.Sample(leg.Motion, window);
        var nearest = new UnixWindow?[observers.Length];
        for (var station = 0; station < nearest.Length; station++)
        {
            foreach (var stretch in view.Find(new Sightline(track, observers[station])))
            {
                var pass = new UnixWindow(track.Origin + stretch.First, track.Origin + stretch.Last);
                nearest[station] = nearest[station] is { } other && DistanceTo(other) <= DistanceTo(pass) ? other : pass;
            }
        }

        return nearest;

        long DistanceTo(UnixWindow pass) => Math.Abs(Math.Clamp(time, pass.Start, pass.End) - time);
    }
}
