using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Planning.Sizing;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning.Sizing;

public sealed class OpeningCountTests
{
    // Two satellites with two passes each, over three antennas.
    private readonly Scenario _scenario =
        Scenario(Pass("A", 10, 30), Pass("B", 40, 60), Pass("A", 110, 130), Pass("B", 140, 160));

    public OpeningCountTests()
    {
        _scenario.Horizon = Between(0, 200);
        _scenario.Sites[0].Antennas.Add([new Antenna { Name = "second" }, new Antenna { Name = "third" }]);
    }

    [Fact]
    public void A_test_counts_on_each_antenna_for_the_satellites_that_it_selects()
    {
        _scenario.TestCampaign = new TestCampaign
        {
            Tests =
            {
                new OrbitTest { Name = "all", Placement = Placement.WholePass },
                new OrbitTest { Name = "one", Placement = Placement.WholePass, Satellites = { "A" } },
            },
        };

        Assert.Equal(12 + 6, Count());
    }

    [Fact]
    public void A_request_counts_its_windows_or_the_passes_in_its_share_of_the_horizon()
    {
        var window = new RequestWindow { Antennas = { "second" }, Start = At(0), End = At(20) };
        _scenario.TaskRequests = new V1.TaskRequests
        {
            Requests =
            {
                new TaskRequest { Id = "ever", Satellite = "A", Duration = Minutes(5) },
                new TaskRequest { Id = "early", Satellite = "B", Duration = Minutes(5), Latest = At(100) },
                new TaskRequest { Id = "given", Duration = Minutes(5), Windows = { window } },
            },
        };

        Assert.Equal(6 + 3 + 1, Count());
    }

    private double Count() =>
        new OpeningCount(new ScenarioValidator().Validate(_scenario)).OpeningsOf(DemandInput.AllOf(_scenario)[0]);
}
