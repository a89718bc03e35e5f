using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>An arc, ready to be flown.</summary>
/// <param name="Life">The part of its reach in which its orbit exists.</param>
internal sealed record Leg(Arc Arc, IMotion Motion, UnixWindow Life);

/// <summary>One satellite's flight through a window of time. Threads may share it.</summary>
public sealed class Trajectory
{
    private readonly Leg[] _legs;

    public Trajectory(OrbitalElements elements, UnixWindow window)
        : this([new ElementArc(elements, UnixWindow.Always)], window)
    {
    }

    /// <param name="arcs">In order.</param>
    public Trajectory(IReadOnlyList<Arc> arcs, UnixWindow window)
    {
        Window = window;
        _legs = [.. Arc.Near(arcs, window).Select(Prepare)];
        var covered = new List<UnixWindow>(1);
        foreach (var own in _legs.Select(leg => leg.Arc.Span.Intersect(leg.Life).Intersect(window)).Where(own => own.HasSeconds))
        {
            if (covered is [.., var last] && last.End + 1 == own.Start)
            {
                covered[^1] = last with { End = own.End };
            }
            else
            {
                covered.Add(own);
            }
        }

        Covered = covered;
    }

    public UnixWindow Window { get; }

    /// <summary>The parts of the window in which it has an orbit, in order. A decay ends one, as does an ephemeris.</summary>
    public IReadOnlyList<UnixWindow> Covered { get; }

    /// <summary>At each change-over in the window, how far apart the two arcs put the satellite.</summary>
    public IEnumerable<(long Time, double Km)> Jumps =>
        from pair in _legs.Zip(_legs.Skip(1))
        let time = pair.Second.Arc.Span.Start
        where pair.First.Arc.Span.End + 1 == time && PositionKmAt(time - 1) is not null
        let jumpKm = pair.First.Motion.PositionKmAt(time) - PositionKmAt(time)
        where jumpKm is not null
        select (time, jumpKm.Value.Length);

    /// <summary>Its place on the Earth's axes at a Unix time. Null while it has no orbit.</summary>
    public (double X, double Y, double Z)? EarthFixedKmAt(long time) => PositionKmAt(time) is { } km ? (km.X, km.Y, km.Z) : null;

    /// <summary>In order.</summary>
    internal ReadOnlySpan<Leg> LegsNear(UnixWindow window)
    {
        ReadOnlySpan<Leg> legs = _legs;
        while (legs is [var first, ..] && !first.Arc.Reaches(window))
        {
            legs = legs[1..];
        }

        var count = 0;
        while (count < legs.Length && legs[count].Arc.Reaches(window))
        {
            count++;
        }

        return legs[..count];
    }

    /// <summary>Earth-fixed, by plain code. Null while the satellite has no orbit.</summary>
    internal Vector3D? PositionKmAt(long time)
    {
        foreach (var (arc, motion, life) in _legs)
        {
            if (arc.Span.Contains(time) && life.Contains(time) && Window.Contains(time))
            {
                return motion.PositionKmAt(time);
            }
        }

        return null;
    }

    // A change-over that touches the window is settled over its whole width, so that it is the same for every window.
    private Leg Prepare(Arc arc)
    {
        var leeway = Math.Max(arc.Span.Start - arc.Reach.Start, arc.Reach.End - arc.Span.End);
        var motion = arc.CreateMotion();
        return new Leg(arc, motion, motion.LifeWithin(arc.Reach.Intersect(Window.Widen(2 * leeway))));
    }
}
