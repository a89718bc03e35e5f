using Gsc.Orbits;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Propagation;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>What a satellite's passes are predicted from.</summary>
public sealed class Orbit(SpaceObject source, UnixWindow horizon)
{
    public SpaceObject Source => source;

    /// <summary>In the middle of the horizon.</summary>
    public double PeriodSeconds =>
        source.Arcs.LastOrDefault(arc => arc.Span.Start <= (horizon.Start + horizon.End) / 2, source.Arcs[0]).PeriodSeconds;

    /// <summary>Made when it is first needed, since validation needs none. Threads that race for it make equal ones.</summary>
    public Trajectory Trajectory => field ??= new Trajectory(source.Arcs, horizon);

    /// <summary>Whether the orbit starts or stops so many seconds into the horizon, and so cuts a pass short.</summary>
    public bool HasEdgeAt(int time)
    {
        foreach (var (start, end) in Trajectory.Covered)
        {
            if (horizon.Start + time == start || horizon.Start + time == end)
            {
                return true;
            }
        }

        return false;
    }
}
