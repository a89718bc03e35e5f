using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>One satellite's flight through a window of time. Threads may share it.</summary>
public sealed class Trajectory
{
    public Trajectory(OrbitalElements elements, UnixWindow window)
    {
        Model = new Sgp4(elements);
        InOrbit = Lifetime.Within(Model, window);
    }

    /// <summary>The window, less what comes after a decay, or before the elements begin to make sense. It may be empty.</summary>
    public UnixWindow InOrbit { get; }

    internal Sgp4 Model { get; }

    /// <summary>Earth-fixed, from the plain propagator. Null while the satellite is not in orbit.</summary>
    internal Vector3D? PositionKmAt(long time) =>
        time >= InOrbit.Start && time <= InOrbit.End
        && Model.StateAt(Model.Epoch.MinutesUntil(time)) is { Fault: PropagationFault.None } state
            ? SiderealTime.ToEarthFixed(state.PositionKm, time)
            : null;
}
