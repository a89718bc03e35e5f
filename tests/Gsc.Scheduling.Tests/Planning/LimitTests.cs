using Gsc.Scheduling.Core.Plans;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Planning;

public sealed class LimitTests
{
    [Fact]
    public void A_budget_buys_the_most_profit_and_not_the_best_bargains()
    {
        var plan = NetworkSamples.Plan(Requests("profit", new ScoreLimit { Score = "cost", AtMost = 50 })).Plans.Single();

        Assert.Equal(["b", "c"], plan.Bookings.Select(booking => booking.Task));
    }

    [Fact]
    public void A_budget_below_the_cost_of_the_daily_minimum_gives_a_plan_with_violations_in_a_short_run()
    {
        var scenario = Scenario([.. Enumerable.Range(0, 96).Select(i => Pass($"S{i % 6}", 30 * i, (30 * i) + 10))]);
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { PerBooking = 10 };
        scenario.ContactPlan = new() { Rules = { new ContactRule { MinPerDay = 4 } } };
        scenario.Search.Limits.Add(new ScoreLimit { Score = "cost", AtMost = 300 });
        scenario.Search.Evaluations = 5000;

        var plan = NetworkSamples.Plan(scenario).Plans[0];

        Assert.Equal((300, (6 * 2 * 4) - 30), (plan.Scores["cost"], plan.Scores["violations"]));
    }

    [Theory]
    [InlineData(25.1, 3012)]
    [InlineData(25.3, 3036)]
    public void A_budget_may_be_spent_to_the_last_cent(double price, double budget)
    {
        var scenario = Scenario([.. Enumerable.Range(0, 30 * 6).Select(i => Pass("A", 240 * i, (240 * i) + 10))]);
        (scenario.Horizon, scenario.Sites[0].Antennas[0].Tariff) = (Between(0, 30 * 24 * 60), new Tariff { PerBooking = price });
        scenario.ContactPlan = new() { Rules = { new ContactRule { MinPerDay = 4 } } };
        scenario.Search = new() { Evaluations = 2000, Limits = { new ScoreLimit { Score = "cost", AtMost = budget } } };

        var plan = NetworkSamples.Plan(scenario).Plans[0];

        Assert.Equal((30 * 4, 0), (plan.Scores["contacts"], plan.Scores["violations"]));
    }

    [Fact]
    public void A_floor_gives_the_cheapest_plan_that_reaches_it()
    {
        var plan = NetworkSamples.Plan(Requests("cost", new ScoreLimit { Score = "profit", AtLeast = 15 })).Plans.Single();

        Assert.Equal((16, 30), (plan.Scores["profit"], plan.Scores["cost"]));
    }

    [Fact]
    public void A_limit_that_no_plan_can_keep_gives_the_nearest_plan_and_what_it_misses()
    {
        var result = NetworkSamples.Plan(Requests("cost", new ScoreLimit { Score = "profit", AtLeast = 30 }));

        Assert.Empty(result.Plans);
        Assert.Equal((true, 28), (result.Infeasibility.Proven, result.Infeasibility.Nearest.Scores["profit"]));
        Assert.Equal(
            "In the nearest plan, profit is 28, and must be at least 30: it misses by 2.", result.Infeasibility.Causes[0]);
        Assert.Equal(["Lower the limit on profit to 28."], result.Infeasibility.Remedies);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(9.9999995, true)]
    [InlineData(9.999998, false)]
    public void The_checker_keeps_a_limit_to_within_a_millionth(double most, bool isKept)
    {
        var network = NetworkSamples.Compile(Requests("profit", new ScoreLimit { Score = "cost", AtMost = most }));

        var verdict = PlanChecker.Judge(network, [Booking("A", 0, 10, "a")]);

        Assert.Equal(isKept ? [] : ["limit"], verdict.BrokenRules.Select(broken => broken.Rule));
    }

    /// <summary>At 1 a minute, a earns 6 for 10, b 10 for 20, and c 12 for 30. All three fit.</summary>
    private static Scenario Requests(string objective, ScoreLimit limit)
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("B", 20, 40), Pass("C", 50, 80));
        var requests = scenario.Passes.Rows.Zip([6, 10, 12], (pass, profit) => new TaskRequest
        {
            Id = pass.Satellite.ToLowerInvariant(),
            Satellite = pass.Satellite,
            Profit = profit,
            Duration = pass.End - pass.Start,
        });
        scenario.TaskRequests = new() { Requests = { requests } };
        scenario.Sites[0].Antennas[0].Tariff = new Tariff { PerMinute = 1 };
        scenario.Search = new SearchSettings { Evaluations = 5000, Objectives = { objective }, Limits = { limit } };
        return scenario;
    }
}
