using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning.Results;

public sealed class PlanChoiceTests
{
    // The later a pair of passes, the closer they lie and the longer they take: a trade of span against cost.
    private readonly Scenario _scenario = WholePasses([.. Enumerable.Range(0, 5).SelectMany(i => new[]
    {
        Pass("a", 15 + (i * 540), 15 + (i * 540) + 10 + (i * 15)),
        Pass("b", 15 + (i * 540) + 200 - (i * 20), 15 + (i * 540) + 210 - (i * 20)),
    })]);

    public PlanChoiceTests()
    {
        _scenario.FirstAntenna().Tariff = new Tariff { Hourly = 60, Unit = Minutes(1), Alignment = Minutes(1) };
        _scenario.Search.Objectives.Add(["cost", "spanHours"]);
    }

    [Fact]
    public void The_ends_of_the_front_are_labelled()
    {
        var plans = _scenario.Planned().Plans;

        Assert.Equal([20, 35, 50, 65, 80], plans.Select(Cost).Order());
        Assert.Contains("recommended", plans[0].Labels);
        Assert.Equal(20, Cost(plans.Single(plan => plan.Labels.Contains("cheapest"))));
        Assert.Equal(80, Cost(plans.Single(plan => plan.Labels.Contains("shortest"))));
    }

    [Theory]
    [InlineData("cost", 20)]
    [InlineData("spanHours", 80)]
    public void Weights_choose_the_recommendation(string favoured, double cost)
    {
        (_scenario.Search.Weights["cost"], _scenario.Search.Weights["spanHours"]) = (1, 1);
        _scenario.Search.Weights[favoured] = 2;

        Assert.Equal(cost, Cost(_scenario.Planned().Plans[0]));
    }

    [Theory]
    [InlineData(2, new double[] { 20, 80 })]
    [InlineData(3, new double[] { 20, 50, 80 })]
    public void Thinning_keeps_each_objectives_best(int maxPlans, double[] costs)
    {
        (_scenario.Search.MaxPlans, _scenario.Search.Weights["cost"]) = (maxPlans, 1);

        Assert.Equal(costs, _scenario.Planned().Plans.Select(Cost).Order());
    }

    [Fact]
    public void A_bound_states_the_fronts_gap()
    {
        var bounds = _scenario.Planned().Bounds.ToDictionary(bound => bound.Score);

        Assert.Equal((20, 0), (Math.Round(bounds["cost"].Value, 9), bounds["cost"].Gap));
        Assert.Equal(0.5, bounds["slots"].Gap);
    }

    [Fact]
    public void An_alternative_is_nearly_as_good_and_on_another_day()
    {
        var scenario = WholePasses(Pass("a", 60, 110), Pass("b", 115, 170), Pass("a", 1500, 1550), Pass("b", 1557, 1610));

        var result = scenario.Planned();

        Assert.Equal([60, 115], result.Plans.Single().Starts());
        Assert.Equal([1500, 1557], result.Alternatives.Single().Starts());
    }

    private static double Cost(Plan plan) => Math.Round(plan.Scores["cost"], 9);
}
