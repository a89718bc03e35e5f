using Gsc.Orbits.Elements;
using Gsc.Orbits.Propagation.DeepSpace;

namespace Gsc.Orbits.Propagation;

/// <summary>
/// The plain propagator: SGP4, with SDP4's terms for periods of 225 minutes or more. It follows Spacetrack Report No. 3 with the
/// corrections of Vallado, Crawford, Hujsak and Kelso (AIAA 2006-6753).
/// </summary>
internal sealed class Sgp4
{
    /// <summary>Drag may take the eccentricity this far under zero before the theory is held to have failed.</summary>
    public const double LowestEccentricity = -0.001;

    /// <summary>A rounder orbit is computed as if it were this round.</summary>
    public const double RoundestEccentricity = 1e-6;

    public const double DeepSpacePeriodMinutes = 225;

    private readonly SunAndMoon? _sunAndMoon;
    private readonly Resonance? _resonance;

    public Sgp4(OrbitalElements elements)
    {
        Epoch = new EpochOrbit(elements);
        if (Math.Tau / Epoch.MeanMotion >= DeepSpacePeriodMinutes)
        {
            _sunAndMoon = new SunAndMoon(Epoch);
            _resonance = Resonance.Of(Epoch, _sunAndMoon.Rates);
        }

        Drag = new Drag(Epoch, elements.BStar, IsDeepSpace);
    }

    public EpochOrbit Epoch { get; }

    public Drag Drag { get; }

    public bool IsDeepSpace => _sunAndMoon is not null;

    public OrbitState StateAt(double minutes)
    {
        var (orbit, fault) = MeanOrbitAt(minutes);
        return fault == PropagationFault.None ? Osculation.StateOf(orbit) : OrbitState.Failed(fault);
    }

    /// <summary>The orbit with every slow effect applied. Under a fault it is still the theory's best guess.</summary>
    public (MeanOrbit Orbit, PropagationFault Fault) MeanOrbitAt(double minutes)
    {
        var orbit = SecularOrbitAt(minutes);
        var fault = double.IsNaN(orbit.SemiMajorAxis) ? PropagationFault.MeanMotion
            : orbit.Eccentricity is >= LowestEccentricity and < 1 ? PropagationFault.None
            : PropagationFault.MeanEccentricity;

        orbit.Eccentricity = Math.Max(orbit.Eccentricity, RoundestEccentricity);
        orbit = _sunAndMoon?.AddPeriodics(orbit, minutes) ?? orbit;
        var isEllipse = orbit.Eccentricity is >= 0 and <= 1;
        return (orbit, fault == PropagationFault.None && !isEllipse ? PropagationFault.PerturbedEccentricity : fault);
    }

    /// <summary>The orbit with the effects that build up: flattening, the Sun and Moon, resonance and drag.</summary>
    public MeanOrbit SecularOrbitAt(double minutes)
    {
        var orbit = Drag.TurnNode(Epoch.DriftedFor(minutes), minutes);
        orbit = _sunAndMoon?.AddDrift(orbit, minutes) ?? orbit;
        orbit = _resonance?.Apply(orbit, minutes) ?? orbit;
        return Drag.Apply(orbit, Epoch.MeanMotion, minutes);
    }
}
