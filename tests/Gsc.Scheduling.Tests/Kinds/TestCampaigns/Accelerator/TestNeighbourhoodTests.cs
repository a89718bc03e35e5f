using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns.Accelerator;

public sealed class TestNeighbourhoodTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Fast_scores_equal_the_checkers_after_any_moves(bool anywhere, bool replan)
    {
        var distinctPlans = new HashSet<string>();
        for (var seed = 0; seed < 25; seed++)
        {
            var scenario = CampaignSamples.Random(seed, satellites: 7, passesEach: 6, anywhere);
            if (replan)
            {
                var old = Walk(scenario, seed).First();
                scenario.Baseline = new Baseline
                {
                    Bookings = { old.Links.Select(scenario.Compiled().World.Names.BookingOf) },
                    Now = Sample.At(600),
                };
                scenario.FirstAntenna().Unavailable.Add(Sample.Between(500, 1300));
            }

            distinctPlans.UnionWith(Walk(scenario, seed).Select(plan => string.Concat(plan.Links)));
        }

        Assert.True(distinctPlans.Count > 400, $"Only {distinctPlans.Count} plans were compared.");
    }

    [Fact]
    public void Moves_allocate_nothing()
    {
        var demand =
            CampaignSamples.Random(3, satellites: 7, passesEach: 6, anywhere: true).Compiled().Only<TestCampaignDemand>();
        var (walker, random) = (new TestNeighbourhood(new TestCampaignProblem(demand, TestScores.All)), new Rng(1));
        walker.Construct(random);
        Move(200);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Move(2000);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        void Move(int times)
        {
            for (var i = 0; i < times; i++)
            {
                walker.Move(random);
                walker.Keep();
            }
        }
    }

    private static IEnumerable<CheckedPlan> Walk(Scenario scenario, int seed)
    {
        var network = scenario.Compiled();
        var (problem, random) = (new TestCampaignProblem(network.Only<TestCampaignDemand>(), TestScores.All), new Rng(seed));
        var walker = problem.CreateNeighbourhood();
        walker.Aim([.. TestScores.All.Select(_ => 1.0 / TestScores.All.Count)]);
        walker.Construct(random);
        for (var step = 0; step < 80; step++)
        {
            walker.Move(random);
            (random.Chance(0.7) ? (Action)walker.Keep : walker.Undo)();

            var fast = walker.Snapshot();
            var plain = PlanChecker.Check(network, problem.Decode(fast.Genes));
            Assert.All(plain.Breaches, breach => Assert.Equal("missingTest", breach.Rule));
            Assert.Equal(plain.Standing, fast.Standing);
            Assert.Equal(plain.Minimised(TestScores.All), fast.Objectives, (a, b) => Math.Abs(a - b) < 1e-7);
            yield return plain;
        }
    }
}
