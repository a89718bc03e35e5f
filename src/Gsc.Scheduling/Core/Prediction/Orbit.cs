using Gsc.Orbits;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Propagation;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>What a satellite's passes are predicted from.</summary>
public sealed class Orbit(ElementSet set, UnixWindow horizon)
{
    public ElementSet Set => set;

    public double PeriodSeconds => set.Elements.PeriodSeconds;

    /// <summary>Made when it is first needed, since validation needs none. Threads that race for it make equal ones.</summary>
    public Trajectory Trajectory => field ??= new Trajectory(set.Elements, horizon);
}
