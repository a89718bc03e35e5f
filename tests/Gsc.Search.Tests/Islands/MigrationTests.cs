using Gsc.Search.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Islands;

public sealed class MigrationTests
{
    // Each island has one elite, whose score is the island's number, and one individual that it dominates.
    private static readonly IslandState[] Islands =
        [.. Enumerable.Range(0, 3).Select(island => new IslandState([Runs.At(9), Runs.At(island)], []))];

    [Theory]
    [InlineData(MigrationTopology.Ring, 2, "2|0|1")]
    [InlineData(MigrationTopology.Ring, 3, "||")]
    [InlineData(MigrationTopology.Star, 2, "12|0|0")]
    [InlineData(MigrationTopology.Full, 2, "12|02|01")]
    [InlineData(MigrationTopology.None, 2, "||")]
    public void Elites_follow_the_topology_at_the_interval(MigrationTopology topology, int epoch, string expected)
    {
        var arrivals = new MigrationPolicy(topology, Interval: 2).Route(Islands, seed: 1, epoch);

        Assert.Equal(expected, string.Join('|', arrivals.Select(elites => string.Concat(elites.Select(e => e.Objectives[0])))));
    }

    [Fact]
    public void A_long_runs_history_is_bounded_and_keeps_its_first_and_last_epochs()
    {
        var problem = new Knapsack(objectives: 1);

        var run = new Nsga3().Run(problem, RunSettings.For(problem) with { EpochEvaluations = 5, Evaluations = 3000 });

        Assert.InRange(run.History.Count, 2 * 32, 2 * 65);
        Assert.Equal((1, 3000), (run.History[0].Epoch, run.History[^1].Evaluations));
    }
}
