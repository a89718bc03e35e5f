using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Tests.Planning.Algorithms;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Papers.TaskRequests;

public sealed class RequestOrderTests
{
    [Fact]
    public void A_child_is_an_order_of_all_requests_and_scores_as_the_checker_does()
    {
        var job = Crowded.Of("taskRequests", "weighted-ga").Compile();
        var breeder = job.Problem.CreateBreeder([]);
        var context = new SearchContext(new Rng(1), long.MaxValue, TestContext.Current.CancellationToken);
        var child = breeder.Create(context);
        for (var generation = 0; generation < 50; generation++)
        {
            child = breeder.Breed(child, breeder.Create(context), context);

            var plan = PlanChecker.Check(job.Network, job.Problem.Decode(child.Genes));
            Assert.Equal(Enumerable.Range(0, 60), child.Genes.Order());
            Assert.Equal(plan.Minimised(job.Objectives), child.Objectives);
        }
    }

    [Fact]
    public void Breeding_orders_beats_the_order_of_profit() => Assert.True(ProfitOf("weighted-ga") > ProfitOf("greedy"));

    private static double ProfitOf(string algorithm) => Crowded.Of("taskRequests", algorithm).Plan().Plans[0].Scores["profit"];
}
