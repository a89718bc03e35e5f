using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TaskRequests.RequestSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Walking;

public sealed class TimelineDividerTests
{
    private const int Regions = 6;

    [Theory]
    [InlineData("hours")]
    [InlineData("unmetRms")]
    public void Whatever_regions_do_to_requests_adds_up_to_a_plan(string objective)
    {
        var network = NetworkSamples.Compile(ManyRequests(objective));
        var (problem, random) = (new TimelineProblem(network), new Rng(1));
        var genes = FirstPlan(problem);
        for (var epoch = 0; epoch < 8; epoch++)
        {
            var division = problem.Divide(genes, Regions, [], random);
            genes = [.. division.Frozen, .. division.Regions.SelectMany(region => WalkAssert.Shake(problem, region, random))];

            Assert.Equal(Regions, division.Regions.Count);
            WalkAssert.Agrees(network, problem, ((IDivisible)problem).Join(genes), $"Epoch {epoch}");
        }
    }

    [Fact]
    public void A_region_is_sent_the_rest_of_the_plan_only_where_its_objective_needs_it()
    {
        Assert.InRange(ContextBytes("hours"), 1, ContextBytes("unmetRms") / 4);

        static int ContextBytes(string objective)
        {
            var problem = new TimelineProblem(NetworkSamples.Compile(ManyRequests(objective)));
            return problem.Divide(FirstPlan(problem), Regions, [], new Rng(1)).Regions.Sum(region => region.Context.Length);
        }
    }

    private static int[] FirstPlan(TimelineProblem problem)
    {
        var walk = problem.CreateNeighbourhood();
        walk.Aim([1]);
        walk.Construct(new Rng(1));
        return walk.Snapshot().Genes;
    }

    /// <summary>Short and flexible, with windows far apart, so that many are split across regions.</summary>
    private static Scenario ManyRequests(string objective)
    {
        var random = new Rng(1);
        var scenario = Asking([.. Enumerable.Range(0, 900).Select(i =>
            Request($"r{i}", 6, DrawWindow(), DrawWindow(), DrawWindow()).With(one =>
                (one.Satellite, one.MinDuration, one.MinPiece, one.Setup) = ($"S{i % 9}", Minutes(5), Minutes(2), Minutes(1))))]);
        scenario.Search.Objectives.Add(objective);
        return scenario;

        RequestWindow DrawWindow()
        {
            var start = random.Next(1, 2800);
            return Window(start, start + random.Next(3, 20), $"redu-{random.Next(1, 3)}");
        }
    }
}
