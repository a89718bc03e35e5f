using Gsc.Search.Algorithms;
using Gsc.Search.Indicators;
using Gsc.Search.Islands;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Algorithms;

/// <summary>These judge each algorithm's own population, since the run's archive would hide a poor selection.</summary>
public sealed class ConvergenceTests
{
    public static TheoryData<string> Algorithms => ["nsga3", "nsga2", "spea2", "gde3", "ibea", "moead"];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Covers_the_convex_front_of_ZDT1(string name) =>
        AssertCovers(KnownProblems.Zdt1Front, Runs.Named(name).Run(KnownProblems.Zdt1, 15_000), near: 0.01, gap: 0.02);

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Covers_the_concave_front_of_ZDT2_on_islands(string name)
    {
        var settings = RunSettings.For(KnownProblems.Zdt2) with { Islands = 2, EpochEvaluations = 300, Evaluations = 15_000 };
        AssertCovers(KnownProblems.Zdt2Front, Runs.Named(name).Run(KnownProblems.Zdt2, settings), near: 0.01, gap: 0.04);
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Covers_the_sphere_of_DTLZ2(string name) =>
        AssertCovers(KnownProblems.Dtlz2Front, Runs.Named(name).Run(KnownProblems.Dtlz2, 12_000), near: 0.03, gap: 0.12);

    [Fact]
    public void Nsga3_gets_past_the_local_fronts_of_DTLZ1()
    {
        var points = new Nsga3().Run(KnownProblems.Dtlz1, 50_000).Population.Points();

        Assert.InRange(points.Select(point => point.Sum()).Order().ElementAt(points.Length * 9 / 10), 0.5, 0.51);
        Assert.InRange(GenerationalDistance.Of(KnownProblems.Dtlz1Front, points), 0, 0.032);
    }

    [Fact]
    public void The_weighted_GA_finds_the_point_that_its_weights_pick()
    {
        // On ZDT1's front, f1 + f2 is least where f1 is 1/4.
        var best = new WeightedGa([1, 1]).Run(KnownProblems.Zdt1, 8000).Population[0].Objectives;

        Assert.Equal(0.25, best[0], 0.02);
        Assert.Equal(0.75, best.Sum(), 0.002);
    }

    [Fact]
    public void Random_search_stays_far_from_the_front()
    {
        var front = new RandomSearch().Run(KnownProblems.Zdt1, 8000).Front.Points();

        Assert.InRange(GenerationalDistance.Of(front, KnownProblems.Zdt1Front), 0.3, 5);
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    [InlineData("weighted-ga")]
    public void Reaches_a_small_feasible_region_that_the_objectives_lead_away_from(string name)
    {
        var problem = new ContinuousProblem(4, 2, x => [x[0] + x[2], x[1] + x[3]])
        {
            Violation = x => Math.Max(0, 3.8 - x.Sum()),
        };

        var run = Runs.Named(name).Run(problem, 6000);

        Assert.All(run.Population, member => Assert.True(member.IsFeasible));
        Assert.Equal(3.8, run.Front.Min(member => member.Objectives.Sum()), 0.01);
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    [InlineData("weighted-ga")]
    public void Minimises_a_single_objective(string name)
    {
        var bowl = new ContinuousProblem(4, 1, x => [x.Sum(v => (v - 0.3) * (v - 0.3))]);

        Assert.InRange(Assert.Single(Runs.Named(name).Run(bowl, 4000).Front).Objectives[0], 0, 1e-3);
    }

    private static void AssertCovers(double[][] front, SearchRun run, double near, double gap)
    {
        Assert.InRange(GenerationalDistance.Of(run.Population.Points(), front), 0, near);
        Assert.InRange(GenerationalDistance.Of(front, run.Population.Points()), 0, gap);
    }
}
