using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation.Vectorised;

namespace Gsc.Orbits.Propagation;

internal sealed class Sgp4Motion(Sgp4 model) : IMotion
{
    // A turn this short between samples keeps the interpolation within a metre.
    private const double LongestTurnRadians = 0.17;

    // Nothing real needs less, and a damaged set could ask for any number of samples.
    private const double ShortestStepSeconds = 4;

    public double LongestStepSeconds { get; } =
        double.MaxNumber(ShortestStepSeconds, LongestTurnRadians / FastestTurnPerSecond(model.Epoch));

    public UnixWindow LifeWithin(UnixWindow window) => Lifetime.Within(model, window);

    public Vector3D? PositionKmAt(long time) =>
        model.StateAt(model.Epoch.MinutesUntil(time)) is { Fault: PropagationFault.None } state
            ? SiderealTime.ToEarthFixed(state.PositionKm, time)
            : null;

    public void Sample(long start, int stepSeconds, Span<double> xKm, Span<double> yKm, Span<double> zKm, LaneWidth width) =>
        VectorSgp4.Propagate(model, start, stepSeconds, xKm, yKm, zKm, width);

    // At perigee, as seen from the turning Earth. A thin ellipse also changes its rate quickly, and needs closer samples still.
    private static double FastestTurnPerSecond(EpochOrbit epoch)
    {
        var e = epoch.Mean.Eccentricity;
        return (epoch.MeanMotion * epoch.Beta / Square(1 - e) * (1 + 2 * e) + SiderealTime.RadiansPerMinute) / 60;
    }
}
