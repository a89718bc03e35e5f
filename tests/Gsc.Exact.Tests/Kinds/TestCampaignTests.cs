using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Exact.Tests.Kinds;

public sealed class TestCampaignTests
{
    [Theory]
    [InlineData("cost")]
    [InlineData("spanHours")]
    [InlineData("slots")]
    [InlineData("lateness")]
    [InlineData("risk")]
    [InlineData("fituse")]
    [InlineData("fitfrag")]
    [InlineData("fitcost")]
    public void The_optimum_and_its_bound_are_the_enumerated_ones(string objective)
    {
        for (var seed = 0; seed < 8; seed++)
        {
            var scenario = Random(seed, satellites: 3, passesEach: 3, anywhere: false);
            var best = Enumerate(scenario.Compiled())
                .Select(plan => Math.Round(plan.Scores[objective], 6))
                .OrderBy(value => objective.StartsWith("fit", StringComparison.Ordinal) ? -value : value)
                .Take(1)
                .ToList();

            var result = Solve(scenario, objective);

            Assert.Equal(best, result.Plans.Select(plan => Math.Round(plan.Scores[objective], 6)));
            Assert.Equal(best, result.Bounds.Where(bound => bound.Score == objective && bound.HasGap)
                .Select(bound => Math.Round(bound.Value, 6)));
        }
    }

    [Fact]
    public void Tests_that_may_lie_anywhere_are_fitted_into_one_hour()
    {
        var scenario = WholePasses(Pass("a", 7, 200), Pass("b", 100, 300));
        (scenario.TestCampaign.Tests[0].Placement, scenario.TestCampaign.Tests[0].Duration) = (Placement.Anywhere, Minutes(23));
        scenario.FirstAntenna().Setup = Minutes(7);

        Assert.Equal(100, Solve(scenario, "cost").Plans.Single().Scores["cost"]);
    }

    [Fact]
    public void A_proof_of_infeasibility_names_only_the_tests_in_conflict()
    {
        var scenario = WholePasses(
            [.. "abc".SelectMany(name =>
                new[] { Pass($"{name}", 60, 120), Pass($"{name}", 200, 260) }), Pass("d", 100, 160), Pass("d", 900, 960)]);

        var infeasibility = Solve(scenario, "cost").Infeasibility;

        Assert.True(infeasibility.Proven);
        Assert.StartsWith(
            "These cannot all be booked: T of a, T of b, T of c. They compete for redu-1", infeasibility.Causes.Single());
    }

    [Fact]
    public void A_replan_changes_least_before_it_optimises()
    {
        var scenario = WholePasses(Pass("a", 60, 110), Pass("b", 600, 650), Pass("b", 1200, 1250), Pass("a", 1260, 1300));
        scenario.Baseline = new Baseline { Bookings = { Booking("a", 60, 110, "T"), Booking("b", 600, 650, "T") } };
        scenario.FirstAntenna().Unavailable.Add(Between(500, 700));

        Assert.Equal([60, 1200], Solve(scenario, "spanHours").Plans.Single().Starts());
    }

    private static Result Solve(Scenario scenario, string objective)
    {
        scenario.Search = new SearchSettings { Algorithm = "exact", Objectives = { objective } };
        return LocalPlanner.Plan(new ScenarioValidator(Unaided.Solver).Validate(scenario));
    }
}
