using System.Runtime.CompilerServices;
using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Propagation.Vectorised;

/// <summary>One satellite's <see cref="MeanOrbit"/> at several times, a lane for each.</summary>
internal struct MeanOrbits<T>
    where T : struct, ILanes<T>
{
    public T SemiMajorAxis;
    public T Eccentricity;
    public T SinInclination;
    public T CosInclination;
    public T Node;
    public T ArgumentOfPerigee;
    public T MeanAnomaly;

    /// <summary>Counts the node from Greenwich, which turns the whole orbit into the Earth's frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetEarthFixed(Sgp4 model, T unixSeconds)
    {
        var minutes = model.Epoch.MinutesUntil(unixSeconds);
        if (model.IsDeepSpace)
        {
            SetDeepSpace(model, minutes);
        }
        else
        {
            SetNearEarth(model.Epoch, model.Drag, minutes);
        }

        Node -= SiderealTime.RadiansAt(unixSeconds);
    }

    /// <summary><see cref="EpochOrbit.DriftedFor"/> and <see cref="Drag"/>, lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetNearEarth(EpochOrbit epoch, Drag drag, T minutes)
    {
        var start = epoch.Mean;
        var drifted = start.MeanAnomaly + epoch.AnomalyRate * minutes;
        var density = 1 + drag.Eta * LaneMath.SinCos(drifted).Cos;
        var lag = drag.PerigeeLagRate * minutes + drag.PerigeeSwing * (density * density * density - drag.DensityAtEpoch);
        var anomaly = drifted + lag;
        var rounding = drag.EccentricityRate * minutes
            + drag.EccentricitySwing * (LaneMath.SinCos(anomaly).Sin - drag.SinAnomalyAtEpoch);
        var shrunk = 1 - minutes * drag.Shrinkage.At(minutes);

        SemiMajorAxis = start.SemiMajorAxis * shrunk * shrunk;
        Eccentricity = LaneMath.Max<T>(start.Eccentricity - rounding, Sgp4.RoundestEccentricity);
        SinInclination = epoch.SinInclination;
        CosInclination = epoch.CosInclination;
        Node = start.Node + minutes * (epoch.NodeRate + drag.NodeAcceleration * minutes);
        ArgumentOfPerigee = start.ArgumentOfPerigee + epoch.PerigeeRate * minutes - lag;
        MeanAnomaly = anomaly + epoch.MeanMotion * minutes * minutes * drag.Advance.At(minutes);
    }

    /// <summary>Deep-space terms branch and integrate, so each lane takes them from the plain propagator.</summary>
    private void SetDeepSpace(Sgp4 model, T minutes)
    {
        Span<double> times = stackalloc double[T.Count];
        Span<MeanOrbit> orbits = stackalloc MeanOrbit[T.Count];
        minutes.Store(times);
        for (var lane = 0; lane < T.Count; lane++)
        {
            orbits[lane] = model.MeanOrbitAt(times[lane]).Orbit;
        }

        SemiMajorAxis = Gather(orbits, static orbit => orbit.SemiMajorAxis);
        Eccentricity = Gather(orbits, static orbit => orbit.Eccentricity);
        (SinInclination, CosInclination) = LaneMath.SinCos(Gather(orbits, static orbit => orbit.Inclination));
        Node = Gather(orbits, static orbit => orbit.Node);
        ArgumentOfPerigee = Gather(orbits, static orbit => orbit.ArgumentOfPerigee);
        MeanAnomaly = Gather(orbits, static orbit => orbit.MeanAnomaly);
    }

    private static T Gather(ReadOnlySpan<MeanOrbit> orbits, Func<MeanOrbit, double> element)
    {
        Span<double> lanes = stackalloc double[T.Count];
        for (var lane = 0; lane < T.Count; lane++)
        {
            lanes[lane] = element(orbits[lane]);
        }

        return T.Load(lanes);
    }
}
