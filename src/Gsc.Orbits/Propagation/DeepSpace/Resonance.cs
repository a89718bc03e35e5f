namespace Gsc.Orbits.Propagation.DeepSpace;

/// <summary>
/// An orbit of a day or half a day meets the same lumps of the Earth's field again and again. Their pull on its mean motion is
/// integrated from the epoch, in fixed steps.
/// </summary>
internal sealed class Resonance
{
    private const double StepMinutes = 720;

    private readonly EpochOrbit _epoch;
    private readonly ResonanceTerm[] _terms;
    private readonly int _orbitsPerDay;
    private readonly double _siderealTimeAtEpoch;
    private readonly double _longitudeDrift;
    private readonly Step _first;

    // Saves starting again from the epoch. Steps are immutable and always fall alike, so threads may race for it.
    private Step _latest;

    private Resonance(EpochOrbit epoch, MeanOrbit sunAndMoonRates, int orbitsPerDay, ResonanceTerm[] terms)
    {
        (_epoch, _orbitsPerDay, _terms) = (epoch, orbitsPerDay, terms);
        _siderealTimeAtEpoch = SiderealTime.RadiansAt(epoch.UnixSeconds);
        _longitudeDrift = epoch.AnomalyRate + sunAndMoonRates.MeanAnomaly - epoch.MeanMotion + LongitudeLessAnomaly(
            epoch.NodeRate + sunAndMoonRates.Node,
            epoch.PerigeeRate + sunAndMoonRates.ArgumentOfPerigee,
            SiderealTime.RadiansPerMinute);

        var longitude = epoch.Mean.MeanAnomaly
            + LongitudeLessAnomaly(epoch.Mean.Node, epoch.Mean.ArgumentOfPerigee, _siderealTimeAtEpoch);
        _first = _latest = StepAt(0, longitude % Math.Tau, epoch.MeanMotion);
    }

    /// <summary>Null for an orbit that does not resonate.</summary>
    public static Resonance? Of(EpochOrbit epoch, MeanOrbit sunAndMoonRates) => epoch.MeanMotion switch
    {
        > 0.0034906585 and < 0.0052359877 => new(epoch, sunAndMoonRates, 1, ResonanceTerms.OfOneDay(epoch)),
        >= 0.00826 and <= 0.00924 when epoch.Mean.Eccentricity >= 0.5 =>
            new(epoch, sunAndMoonRates, 2, ResonanceTerms.OfHalfDay(epoch)),
        _ => null,
    };

    /// <summary>The semi-major axis is NaN where the mean motion has fallen to zero.</summary>
    public MeanOrbit Apply(MeanOrbit orbit, double minutes)
    {
        var step = _latest;
        if (step.Minutes * minutes <= 0 || Math.Abs(minutes) < Math.Abs(step.Minutes))
        {
            step = _first;
        }

        var stride = Math.CopySign(StepMinutes, minutes);
        while (Math.Abs(minutes - step.Minutes) >= StepMinutes)
        {
            step = StepAt(step.Minutes + stride, step.LongitudeAfter(stride), step.MeanMotionAfter(stride));
        }

        _latest = step;
        var meanMotion = step.MeanMotionAfter(minutes - step.Minutes);
        var siderealTime = (_siderealTimeAtEpoch + SiderealTime.RadiansPerMinute * minutes) % Math.Tau;
        return orbit with
        {
            SemiMajorAxis = meanMotion > 0 ? Wgs72.SemiMajorAxisOf(meanMotion) : double.NaN,
            MeanAnomaly = step.LongitudeAfter(minutes - step.Minutes)
                - LongitudeLessAnomaly(orbit.Node, orbit.ArgumentOfPerigee, siderealTime),
        };
    }

    // The resonant longitude is the combination of angles that hardly moves as seen from the ground.
    private double LongitudeLessAnomaly(double node, double perigee, double siderealTime) =>
        _orbitsPerDay * (node - siderealTime) + (_orbitsPerDay == 1 ? perigee : 0);

    private Step StepAt(double minutes, double longitude, double meanMotion)
    {
        var perigee = _epoch.Mean.ArgumentOfPerigee + _epoch.PerigeeRate * minutes;
        var (pull, pullPerRadian) = (0.0, 0.0);
        foreach (var term in _terms)
        {
            var (sin, cos) = SinCos(term.Perigees * perigee + term.Longitudes * longitude - term.Phase);
            pull += term.Amplitude * sin;
            pullPerRadian += term.Longitudes * term.Amplitude * cos;
        }

        var longitudeRate = meanMotion + _longitudeDrift;
        return new Step(minutes, longitude, longitudeRate, meanMotion, pull, pullPerRadian * longitudeRate);
    }

    private sealed record Step(
        double Minutes, double Longitude, double LongitudeRate, double MeanMotion, double Pull, double PullRate)
    {
        public double LongitudeAfter(double minutes) => Longitude + LongitudeRate * minutes + Pull * Square(minutes) / 2;

        public double MeanMotionAfter(double minutes) => MeanMotion + Pull * minutes + PullRate * Square(minutes) / 2;
    }
}
