using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning;

public sealed class IdleFieldTests
{
    [Fact]
    public void One_cause_is_one_warning_however_many_fields_have_it()
    {
        var scenario = Contacts();
        scenario.Passes.Rows.ToList().ForEach(row => row.Priority = 2);

        Assert.Equal(
            ["passes.rows[0].priority: It has no effect, here and in 1 more, since only passSharing reads it."],
                WarningsOf(scenario));
    }

    [Fact]
    public void A_daily_price_that_is_never_reached_says_how_to_reach_it()
    {
        var scenario = Contacts();
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { Daily = 3000 };
        Assert.EndsWith("set dayThreshold to 0s.", Assert.Single(WarningsOf(scenario)));

        scenario.Sites[0].Antennas[0].Tariff.DayThreshold = Minutes(0);
        Assert.Empty(WarningsOf(scenario));
        Assert.Equal(3000, NetworkSamples.Plan(scenario).Plans.Max(plan => plan.Scores["cost"]));
    }

    [Fact]
    public void A_search_setting_that_the_algorithm_does_not_use_is_named()
    {
        var scenario = Contacts();
        scenario.Search = new SearchSettings { Algorithm = "greedy", Islands = 4 };

        Assert.Equal(["search.islands: It has no effect, since greedy gives its answer in one go."], WarningsOf(scenario));
    }

    [Fact]
    public void A_need_that_no_antenna_offers_is_named_and_so_is_the_empty_plan_that_follows()
    {
        var scenario = NetworkSamples.OneOrbiter();
        (scenario.ContactPlan, scenario.Constellations[0].Needs[0]) = (new ContactPlan(), "x");

        var result = NetworkSamples.Plan(scenario);

        Assert.Equal(["recommended", "empty"], result.Plans.Single().Labels);
        Assert.Collection(
            result.Warnings,
            need =>
                Assert.StartsWith("constellations[0].needs[0]: No antenna offers 'x', so satellites that need it get no", need),
            empty => Assert.StartsWith("The recommended plan is empty. No pass or window keeps the rules", empty));
    }

    private static Scenario Contacts() => new(Scenario(Pass("A", 20, 30), Pass("B", 40, 50))) { ContactPlan = new ContactPlan() };

    private static IEnumerable<string> WarningsOf(Scenario scenario) =>
        new ScenarioValidator().Validate(scenario).Warnings.Select(warning => $"{warning}");
}
