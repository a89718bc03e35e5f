using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Core.Prediction.Fleet;

namespace Gsc.Scheduling.Tests.Core.Prediction;

public sealed class PassPredictionTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void A_decay_is_a_warning_and_the_rest_of_the_fleet_flies_on()
    {
        var setting = Read(Of("fleet", Set("FALLING", 1, revPerDay: 16.2, drag: 0.01), Set("PROBE", 2))).Setting;
        var warnings = new FindingList();

        var passes = PassPrediction.Predict(setting, warnings, Cancellation).All.ToArray().ToLookup(pass => pass.Satellite);

        var decay = setting.Horizon.SecondsOf(setting.Satellites[0].Orbit!.Trajectory.InOrbit.End);
        Assert.StartsWith($"fleet.csv:2: 'FALLING' decays at {setting.Horizon.Format(decay)}", $"{Assert.Single(warnings.All)}");
        Assert.InRange(passes[0].Max(pass => pass.End), 1, decay);
        Assert.InRange(passes[1].Max(pass => pass.End), decay + 1, setting.Horizon.LengthSeconds);
    }

    [Fact]
    public void Bearings_agree_with_the_passes_and_keep_to_the_site_s_limits()
    {
        var scenario = ScenarioOf(Of("fleet", Set("PROBE", 1)));
        scenario.Sites[0].MergeFrom(
            new Site { MaxElevationDeg = 40, Refraction = true, Mask = { new MaskPoint { ElevationDeg = 12 } } });
        var setting = ScenarioValidator.ValidateForPasses(scenario).Setting;

        var passes = PassPrediction.Predict(setting, new FindingList(), Cancellation).All.ToArray();

        Assert.InRange(passes.Max(pass => pass.PeakElevationDeg), 39, 40);
        Assert.All(passes, pass =>
        {
            var (start, peak) = (BearingAt(pass.Start), BearingAt(pass.Peak));
            Assert.InRange(start.ElevationDeg, 12, 40);
            Assert.Equal(pass.StartAzimuthDeg, start.AzimuthDeg, 0.0051);
            Assert.Equal(pass.PeakElevationDeg, peak.ElevationDeg, 0.00051);
        });

        Bearing BearingAt(int time) =>
            PassPrediction.BearingOf(setting.Satellites[0].Orbit!, setting.Sites[0], setting.Horizon, time)!.Value;
    }
}
