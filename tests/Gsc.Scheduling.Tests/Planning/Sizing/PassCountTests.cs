using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Planning.Sizing;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Planning.Sizing;

public sealed class PassCountTests
{
    [Theory]
    [InlineData(550, 53, 45)]
    [InlineData(550, 53, -20)]
    [InlineData(550, 53, 80)]
    [InlineData(700, 98, 78)]
    [InlineData(1200, 0, 5)]
    [InlineData(23222, 56, 50)]
    public void The_expected_passes_are_near_the_predicted_ones(double altitudeKm, double inclinationDeg, double latitudeDeg)
    {
        var start = new DateTime(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);
        var walker = new Walker { Satellites = 12, Planes = 6, InclinationDeg = inclinationDeg, AltitudeKm = altitudeKm };
        var setting = ScenarioValidator.ValidateForPasses(new Scenario
        {
            Horizon = new Interval { Start = start.ToTimestamp(), End = start.AddDays(5).ToTimestamp() },
            Constellations = { new Constellation { Name = "fleet", Walker = walker } },
            Sites = { new Site { Name = "site", LatitudeDeg = latitudeDeg, LongitudeDeg = 0, MinElevationDeg = 10 } },
        }).Setting;

        var predicted = PassPrediction.Predict(setting, new FindingList(), TestContext.Current.CancellationToken).Count;

        Assert.InRange(PassCount.Expected(setting), 0.75 * predicted, 1.25 * predicted);
    }
}
