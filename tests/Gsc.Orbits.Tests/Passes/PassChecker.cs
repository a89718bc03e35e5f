using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Tests.Passes;

/// <summary>Holds predicted passes against a look at the sky every second, by the plain propagator.</summary>
internal static class PassChecker
{
    // A metre of interpolation, seen from a few hundred kilometres.
    private const double ToleranceDeg = 2e-4;

    public static List<PredictedPass> Predict(OrbitalElements orbit, UnixWindow horizon, params Station[] stations) =>
        Predict([orbit], horizon, stations, LaneWidths.Fastest);

    public static List<PredictedPass> Predict(
        IEnumerable<OrbitalElements> orbits, UnixWindow horizon, IEnumerable<Station> stations, LaneWidth width) =>
        All(new PassPredictor([.. orbits.Select(orbit => new Trajectory(orbit, horizon))], stations) { Width = width }, horizon);

    public static List<PredictedPass> Predict(Trajectory trajectory, params Station[] stations) =>
        All(new PassPredictor([trajectory], stations), trajectory.Window);

    /// <summary>The passes, once they have been found to be all that there are, and true in every figure.</summary>
    public static List<PredictedPass> Verified(OrbitalElements orbit, UnixWindow horizon, params Station[] stations) =>
        Verified(new Trajectory(orbit, horizon), stations);

    public static List<PredictedPass> Verified(Trajectory trajectory, params Station[] stations)
    {
        var (passes, horizon) = (Predict(trajectory, stations), trajectory.Window);
        var positions = Enumerable.Range(0, (int)horizon.Seconds + 1)
            .Select(i => trajectory.PositionKmAt(horizon.Start + i)).ToArray();
        foreach (var (index, station) in stations.Index())
        {
            var observer = new Observer(station);
            var looks = Array.ConvertAll(
                positions, at => at is { } km ? observer.LookAlong(km - observer.PositionKm) : (LookAngles?)null);
            Verify(passes.FindAll(pass => pass.Station == index), looks, station, horizon.Start);
        }

        return passes;
    }

    private static List<PredictedPass> All(PassPredictor predictor, UnixWindow horizon) =>
        [.. TimeBlocks.Of(horizon).SelectMany(block => predictor.Predict(block)).SelectMany(batch => batch)];

    private static void Verify(List<PredictedPass> passes, LookAngles?[] looks, Station station, long start)
    {
        var inPass = new bool[looks.Length];
        var previousEnd = start - 2;
        foreach (var pass in passes)
        {
            Assert.True(previousEnd + 1 < pass.Start && pass.Start < pass.End, $"{pass} is empty, or touches the pass before.");
            Assert.InRange(pass.Peak, pass.Start, pass.End);
            var during = (int)(pass.Start - start)..(int)(pass.End - start + 1);
            inPass.AsSpan(during).Fill(true);
            previousEnd = pass.End;

            Assert.Equal(looks[during].Max(look => look!.Value.ElevationDeg), pass.PeakElevationDeg, ToleranceDeg);
            Assert.Equal(looks[pass.Peak - start]!.Value.ElevationDeg, pass.PeakElevationDeg, ToleranceDeg);
            VerifyAzimuth(looks[pass.Start - start]!.Value, pass.StartAzimuthDeg);
            VerifyAzimuth(looks[pass.Peak - start]!.Value, pass.PeakAzimuthDeg);
            VerifyAzimuth(looks[pass.End - start]!.Value, pass.EndAzimuthDeg);
        }

        var marginsDeg = Array.ConvertAll(looks, look => MarginDeg(look, station));
        for (var i = 0; i < looks.Length; i++)
        {
            // One second in view, all alone, is no pass.
            var hasCompany = (i > 0 && marginsDeg[i - 1] > ToleranceDeg)
                || (i + 1 < looks.Length && marginsDeg[i + 1] > ToleranceDeg);
            if (inPass[i] ? marginsDeg[i] < -ToleranceDeg : marginsDeg[i] > ToleranceDeg && hasCompany)
            {
                Assert.Fail($"Second {i} is {(inPass[i] ? "in a" : "in no")} pass at {looks[i]}, from {station}.");
            }
        }
    }

    private static void VerifyAzimuth(LookAngles look, double azimuthDeg) => Assert.Equal(
        0,
        Math.IEEERemainder(look.AzimuthDeg - azimuthDeg, 360) * Math.Cos(double.DegreesToRadians(look.ElevationDeg)),
        ToleranceDeg);

    private static double MarginDeg(LookAngles? look, Station station) => look is var (azimuthDeg, elevationDeg)
        ? Math.Min(
            elevationDeg - Math.Max(station.MinElevationDeg, station.Skyline?.ElevationDegAt(azimuthDeg) ?? -90),
            station.MaxElevationDeg - elevationDeg)
        : double.NegativeInfinity;
}
