using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Exact.Tests;

public sealed class TimeLimitTests
{
    [Fact]
    public void With_no_time_left_the_solver_still_hands_in_a_whole_first_plan()
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("B", 20, 30), Pass("A", 40, 50));
        (scenario.PassSharing, scenario.Search) = (new(), new SearchSettings { Algorithm = "exact" });
        var valid = new ScenarioValidator(ExactSolvers.All).Validate(scenario);
        var job = new PlanningJob(valid, valid.GivenPasses);
        var order = job.Start().NextOrders()[0] with { TimeLeft = TimeSpan.Zero };

        var front = job.RunEpoch(order, TestContext.Current.CancellationToken).Front;

        Assert.Equal(3, job.Problem.Decode(Assert.Single(front).Genes).Length);
    }
}
