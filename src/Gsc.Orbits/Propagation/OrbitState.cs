using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation;

/// <summary>Why SGP4 has no answer. The numbers are the error codes of Vallado, Crawford, Hujsak and Kelso.</summary>
internal enum PropagationFault
{
    None = 0,
    MeanEccentricity = 1,
    MeanMotion = 2,
    PerturbedEccentricity = 3,
    SemiLatusRectum = 4,
    Decayed = 6,
}

/// <summary>Where a satellite is and how it moves, in the frame of the true equator and the mean equinox.</summary>
internal readonly record struct OrbitState(Vector3D PositionKm, Vector3D VelocityKmPerSecond, PropagationFault Fault)
{
    public static OrbitState Failed(PropagationFault fault) => new(default, default, fault);
}
