using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning;

public sealed class ScenarioValidatorTests
{
    private readonly Scenario _scenario = WholePasses(Pass("GSAT0101", 60, 120));

    private IReadOnlyList<Finding> Errors =>
        Assert.Throws<BadInputException>(() => new ScenarioValidator().Validate(_scenario)).Errors;

    [Fact]
    public void All_errors_come_at_once_each_with_its_field()
    {
        _scenario.Sites[0].LatitudeDeg = 95;
        _scenario.Sites[0].TimeZone = "Europe/Brusels";
        _scenario.FirstAntenna().Setup = Minutes(-1);
        _scenario.FirstAntenna().Tariff.Unit = Minutes(7);
        _scenario.Sites[0].Antennas.Add(new Antenna { Name = "redu-1", Tariff = new Tariff { Hourly = double.NaN } });
        _scenario.TestCampaign.Tests.Add(new OrbitTest { Name = "U", Placement = Placement.Peak, After = { "V" } });
        _scenario.TestCampaign.CostRange = new CostRange { Min = 5, Max = 5 };
        _scenario.Search.Islands = 0;

        Assert.Equal(
            [
                "search.islands", "sites[0].antennas[0].setup", "sites[0].antennas[0].tariff.unit", "sites[0].antennas[1].name",
                "sites[0].antennas[1].tariff.hourly", "sites[0].latitudeDeg", "sites[0].timeZone", "testCampaign.costRange.max",
                "testCampaign.tests[1].after[0]", "testCampaign.tests[1].duration",
            ],
            Errors.Select(error => error.Place.Field).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_near_miss_gets_the_nearest_spelling()
    {
        _scenario.TestCampaign.Tests[0].Satellites.Add("GSAT0110");
        _scenario.Search.Objectives.Add("fitUsed");

        Assert.Collection(
            Errors,
            error => Assert.Equal("'GSAT0110' selects no satellite. Did you mean 'GSAT0101'?", error.Message),
            error => Assert.EndsWith("Did you mean 'fituse'?", error.Message));
    }

    [Fact]
    public void An_empty_horizon_is_refused()
    {
        _scenario.Horizon = Between(60, 60);

        Assert.StartsWith("horizon.end: The horizon is empty", Errors.Single().ToString());
    }

    [Fact]
    public void Tests_may_not_follow_each_other_in_a_circle()
    {
        _scenario.TestCampaign.Tests[0].After.Add("U");
        _scenario.TestCampaign.Tests.Add(new OrbitTest { Name = "U", Placement = Placement.WholePass, After = { "T" } });

        Assert.Equal("testCampaign.tests[0].after: 'T' would have to come after itself.", Errors.Single().ToString());
    }

    [Fact]
    public void A_second_currency_needs_its_rate()
    {
        (_scenario.Currency, _scenario.FirstAntenna().Tariff.Currency) = ("EUR", "USD");

        Assert.Contains("one USD is worth", Errors.Single().Message);
    }

    [Fact]
    public void Only_predicting_passes_needs_no_demand()
    {
        _scenario.ClearDemand();

        Assert.Contains("testCampaign, contactPlan", Errors.Single().Message);
        Assert.Equal(1, ScenarioValidator.ValidateForPasses(_scenario).GivenPasses.Count);
    }

    [Fact]
    public void A_table_is_clipped_to_the_horizon_and_to_the_scenarios_sites()
    {
        _scenario.Passes.Rows.Add([Pass("GSAT0101", -30, 20), Pass("GSAT0101", 5000, 5100), Pass("GSAT0101", 200, 300, "redo")]);

        var valid = new ScenarioValidator().Validate(_scenario);

        Assert.Equal([(0, 1200), (3600, 7200)], valid.GivenPasses.All.ToArray().Select(pass => (pass.Start, pass.End)));
        Assert.Contains("Did you mean 'redu'?", valid.Warnings.Single().Message);
    }
}
