namespace Gsc.Orbits.Propagation.DeepSpace;

/// <summary>The pull of the Sun and the Moon on a high orbit.</summary>
internal sealed class SunAndMoon
{
    // Three degrees. Nearer the equator the node is ill defined, and is not made to drift.
    private const double EquatorialInclination = 5.2359877e-2;

    // Under this, in radians, dividing by the sine of the inclination is unsafe. Lyddane's form moves the orbit's pole instead.
    private const double LyddaneInclination = 0.2;

    private readonly ThirdBodyPull _sun;
    private readonly ThirdBodyPull _moon;

    public SunAndMoon(EpochOrbit epoch)
    {
        _sun = new ThirdBodyPull(Perturber.Sun(epoch.UnixSeconds), epoch);
        _moon = new ThirdBodyPull(Perturber.Moon(epoch.UnixSeconds), epoch);

        var rate = _sun.Rate + _moon.Rate;
        var isEquatorial = epoch.Mean.Inclination is < EquatorialInclination or > Math.PI - EquatorialInclination;
        var nodeRate = isEquatorial ? 0 : rate.OutOfPlane / epoch.SinInclination;
        Rates = new MeanOrbit(
            0, rate.Eccentricity, rate.Inclination, nodeRate, rate.InPlane - epoch.CosInclination * nodeRate, rate.MeanAnomaly);
    }

    /// <summary>How much each element changes in a minute.</summary>
    public MeanOrbit Rates { get; }

    public MeanOrbit AddDrift(MeanOrbit orbit, double minutes) => orbit with
    {
        Eccentricity = orbit.Eccentricity + Rates.Eccentricity * minutes,
        Inclination = orbit.Inclination + Rates.Inclination * minutes,
        Node = orbit.Node + Rates.Node * minutes,
        ArgumentOfPerigee = orbit.ArgumentOfPerigee + Rates.ArgumentOfPerigee * minutes,
        MeanAnomaly = orbit.MeanAnomaly + Rates.MeanAnomaly * minutes,
    };

    public MeanOrbit AddPeriodics(MeanOrbit orbit, double minutes)
    {
        var shift = _sun.PeriodicAt(minutes) + _moon.PeriodicAt(minutes);
        orbit.Eccentricity += shift.Eccentricity;
        orbit.Inclination += shift.Inclination;
        orbit.MeanAnomaly += shift.MeanAnomaly;
        orbit.Node %= Math.Tau;

        var (sinI, cosI) = SinCos(orbit.Inclination);
        var isLow = orbit.Inclination < LyddaneInclination;
        var nodeShift = isLow ? Atan2(shift.OutOfPlane, sinI + shift.Inclination * cosI) : shift.OutOfPlane / sinI;
        orbit.ArgumentOfPerigee += shift.InPlane - cosI * nodeShift - (isLow ? shift.Inclination * orbit.Node * sinI : 0);
        orbit.Node += nodeShift;

        // A negative inclination is the same plane, entered at its other node.
        return orbit.Inclination >= 0 ? orbit : orbit with
        {
            Inclination = -orbit.Inclination,
            Node = orbit.Node + Math.PI,
            ArgumentOfPerigee = orbit.ArgumentOfPerigee - Math.PI,
        };
    }
}
