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

        var decay = setting.Horizon.SecondsOf(setting.Satellites[0].Orbit!.Trajectory.Covered[0].End);
        Assert.StartsWith($"fleet.csv:2: 'FALLING' decays at {setting.Horizon.Format(decay)}", $"{Assert.Single(warnings.All)}");
        Assert.InRange(passes[0].Max(pass => pass.End), 1, decay);
        Assert.InRange(passes[1].Max(pass => pass.End), decay + 1, setting.Horizon.LengthSeconds);
    }

    [Fact]
    public void Time_outside_an_ephemeris_is_a_warning()
    {
        var setting = Read(Ephemeris("PROBE", "2024-901A")).Setting;
        var warnings = new FindingList();

        var pass = Assert.Single(PassPrediction.Predict(setting, warnings, Cancellation).All.ToArray());

        Assert.Equal((3600, 7200), (pass.Start, pass.End));
        Assert.EndsWith("covers only 2024-10-01T01:00:00Z to 2024-10-01T02:00:00Z.", Assert.Single(warnings.All).Message);
    }

    [Fact]
    public void A_pass_that_the_end_of_an_ephemeris_cuts_is_no_whole_pass()
    {
        var scenario = ScenarioOf(Ephemeris("PROBE", "2024-901A"));
        scenario.Sites[0].Antennas.Add(new Antenna { Name = "dish" });
        scenario.TestCampaign = new TestCampaign { Tests = { new OrbitTest { Name = "T", Placement = Placement.WholePass } } };

        Assert.Empty(LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), Cancellation).Plans);
    }

    [Fact]
    public void Sets_that_put_a_satellite_far_apart_are_a_warning()
    {
        var warnings = new FindingList();

        _ = new PassPrediction(Read(Of("fleet", Set("PROBE", 1), Set("PROBE", 1, 1.1))).Setting, warnings, Cancellation);

        Assert.Matches("'PROBE' jumps by [0-9,]+ km at 2024-10-01T13:12:00Z", Assert.Single(warnings.All).Message);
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
