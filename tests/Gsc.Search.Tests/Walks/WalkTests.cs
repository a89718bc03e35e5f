using Gsc.Search.Algorithms;
using Gsc.Search.Fronts;
using Gsc.Search.Islands;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Walks;

public sealed class WalkTests
{
    [Theory]
    [InlineData("nsga3", 0.995, 1)]
    [InlineData("anneal", 0.995, 1)]
    [InlineData("tabu", 0.99, 1)]
    [InlineData("hill-climb", 0.9, 1)]
    [InlineData("random-walk", 0.5, 0.9)]
    public void A_walk_comes_as_near_to_the_optimum_as_its_rule_allows(string name, double least, double most)
    {
        var problem = new Knapsack(objectives: 1);

        var best = Runs.Named(name).Run(problem, 200_000).Front[0];

        Assert.InRange(best.Objectives[0] / problem.Optimum(0), least, most);
    }

    [Fact]
    public void Long_walks_reach_both_ends_of_the_front_and_short_ones_fill_it()
    {
        var problem = new Knapsack(objectives: 2);

        var front = new Nsga3().Run(problem, 200_000).Front;

        Assert.All([0, 1], i => Assert.InRange(Dominance.BestIn(i, front).Objectives[i] / problem.Optimum(i), 0.99, 1));
        Assert.Contains(front, member => member.Objectives.Select((score, i) => score / problem.Optimum(i)).Min() > 0.85);
    }

    [Fact]
    public void Snapshots_are_rare()
    {
        var problem = new Knapsack(objectives: 1);

        new Nsga3().Run(problem, RunSettings.For(problem) with { EpochEvaluations = 20_000, Evaluations = 200_000 });

        Assert.InRange(problem.Snapshots, 10, 200);
    }
}
