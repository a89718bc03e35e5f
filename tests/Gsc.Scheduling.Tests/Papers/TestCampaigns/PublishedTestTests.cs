using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Papers.TestCampaigns;
using Gsc.Scheduling.Tests.Planning.Algorithms;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Papers.TestCampaigns;

public sealed class PublishedTestTests
{
    private readonly SearchContext _context = new(new Rng(1), long.MaxValue, TestContext.Current.CancellationToken);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Conflicts_and_scores_agree_with_the_checker(bool hasExtras)
    {
        var scenario = Crowded.Of("testCampaign", operators: Operators.Published);
        if (hasExtras)
        {
            scenario.TestCampaign.Tests[0].Satellites.Add(["a", "b"]);
            scenario.TestCampaign.Tests[0].Optional = true;
            scenario.TestCampaign.Tests[1].After.Add("P");
        }

        var job = scenario.Compile();
        var breeder = job.Problem.CreateBreeder([]);
        var made = Enumerable.Range(0, 1000).Select(_ => breeder.Create(_context)).ToList();

        Assert.InRange(made.Count(individual => individual.IsFeasible), 20, 980);
        Assert.All(made, individual =>
        {
            var plan = PlanChecker.Check(job.Network, ((PublishedTestProblem)job.Problem).Assignments.LinksOf(individual.Genes));
            Assert.Equal(plan.IsFeasible, individual.IsFeasible);
            Assert.True(!plan.IsFeasible || plan.Minimised(job.Objectives).Zip(individual.Objectives).All(AreNear));
        });
    }

    [Fact]
    public void Mutation_picks_a_free_assignment_with_the_odds_of_Algorithm_2()
    {
        // Satellite b can take a's time or its own. While it has a's, half of the plan is in conflict.
        var scenario = Scenario(Pass("a", 10, 40), Pass("b", 10, 40), Pass("b", 100, 130));
        scenario.TestCampaign = new() { Tests = { new OrbitTest { Name = "T", Placement = Placement.WholePass } } };
        scenario.Search.Operators = Operators.Published;
        var breeder = new PublishedTestBreeder((PublishedTestProblem)scenario.Compile().Problem);

        Assert.Equal(0.725, ShareOfFree(choice: 0), 0.02);
        Assert.Equal(0.95, ShareOfFree(choice: 1), 0.02);

        double ShareOfFree(int choice) => Enumerable.Range(0, 5000).Average(_ =>
        {
            int[] genes = [0, choice];
            breeder.Mutate(genes, job: 1, _context.Random);
            return genes[1];
        });
    }

    [Fact]
    public void A_search_that_finds_no_feasible_plan_says_so()
    {
        var scenario = Crowded.Of("testCampaign", "random", evaluations: 100);
        scenario.Sites[0].Antennas[0].Setup = scenario.Sites[1].Antennas[0].Setup = Minutes(200);

        var result = scenario.Plan();

        Assert.Empty(result.Plans);
        Assert.NotEmpty(result.Infeasibility.Causes);
    }

    [Theory]
    [InlineData("nsga3")]
    [InlineData("aco")]
    public void A_guided_search_packs_the_tests_far_tighter_than_chance(string algorithm) =>
        Assert.True(BestUse(algorithm) > 1.5 * BestUse("random"));

    [Fact]
    public void Trails_grow_on_the_best_path_of_a_round_within_their_limits_and_outlast_an_epoch()
    {
        var trails = new Trails();
        for (var round = 0; round < 20; round++)
        {
            trails.Consider([1, 2, 3], fitness: 0.5);
            trails = Trails.Read(trails.ToBytes());
            trails.Consider([1, 3, 2], fitness: 0.4);
            trails.Update();
        }

        Assert.Equal([1, 1, 0.01], [trails.Between(1, 2), trails.Between(2, 3), trails.Between(1, 3)]);
    }

    private static bool AreNear((double First, double Second) pair) => Math.Abs(pair.First - pair.Second) < 1e-9;

    private static double BestUse(string algorithm) =>
        Crowded.Of("testCampaign", algorithm, Operators.Published, 20_000).Plan().Plans.Max(plan => plan.Scores["fituse"]);
}
