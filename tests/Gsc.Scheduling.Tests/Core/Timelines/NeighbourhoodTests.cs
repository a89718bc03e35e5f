using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Core.Timelines;

/// <summary>Holds the fast scoring of both kinds against the checker, along random walks through random scenarios.</summary>
public sealed class NeighbourhoodTests
{
    private const int Scenarios = 40;
    private const int Moves = 80;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_move_on_requests_keeps_the_rules_and_scores_as_the_checker_does(bool isDisturbed) =>
        WalkAll(samples => samples.Requests(14), RequestScores.All, isDisturbed);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_move_on_quotas_keeps_the_rules_and_scores_as_the_checker_does(bool isDisturbed) =>
        WalkAll(samples => samples.Quotas(6, passesEach: 2), QuotaScores.All, isDisturbed);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Moves_allocate_nothing_once_their_lists_have_grown(bool onQuotas)
    {
        var samples = new TimelineSamples(1);
        var valid = new ScenarioValidator().Validate(onQuotas ? samples.Quotas(6, passesEach: 2) : samples.Requests(14));
        var walk = ((IWalkable)new PlanningJob(valid, valid.GivenPasses).Problem).CreateNeighbourhood();
        var random = new Rng(1);
        walk.Construct(random);

        BytesOfMoves();
        random = new Rng(1);
        walk.Construct(random);

        Assert.InRange(BytesOfMoves(), 0, 1000);

        long BytesOfMoves()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var move = 0; move < 2000; move++)
            {
                walk.Move(random);
                walk.Undo();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static void WalkAll(Func<TimelineSamples, Scenario> draw, IReadOnlyList<Score> scores, bool isDisturbed)
    {
        var walked = 0;
        for (var seed = 0; seed < Scenarios; seed++)
        {
            var samples = new TimelineSamples(seed);
            var valid = new ScenarioValidator().Validate(isDisturbed ? samples.Disturbed(draw(samples)) : draw(samples));
            if (new PlanningJob(valid, valid.GivenPasses) is { Obstacle: null } job)
            {
                Walk(job.Demand, scores, seed);
                walked++;
            }
        }

        Assert.InRange(walked, Scenarios * 3 / 4, Scenarios);
    }

    private static void Walk(Demand demand, IReadOnlyList<Score> scores, int seed)
    {
        var (problem, random) = (demand.CreateProblem(scores), new Rng(seed));
        var (walk, copy) = (((IWalkable)problem).CreateNeighbourhood(), ((IWalkable)problem).CreateNeighbourhood());
        double[] direction = [.. scores.Select(_ => 1.0 / scores.Count)];
        walk.Aim(direction);
        copy.Aim(direction);
        walk.Construct(random);
        for (var move = 0; move < Moves; move++)
        {
            var before = walk.Snapshot();
            AssertAgrees(
                demand, PlanChecker.Check(demand, problem.Decode(before.Genes)), before, scores, $"Seed {seed}, move {move}");
            copy.Load(before.Genes);
            Assert.Equal(copy.Energy, walk.Energy, tolerance: 1e-6);

            walk.Move(random);
            if (random.Chance(0.3))
            {
                walk.Undo();
                Assert.Equal(before.Genes, walk.Snapshot().Genes);
            }
            else
            {
                walk.Keep();
            }
        }
    }

    private static void AssertAgrees(Demand demand, CheckedPlan plan, Individual fast, IReadOnlyList<Score> scores, string where)
    {
        // Only a pin that grants too little can leave a walk's plan short of a rule.
        Assert.True(plan.Breaches.Count == fast.Violation, $"{where}: {string.Join(' ', plan.Breaches)}");
        Assert.True(plan.Scores.GetValueOrDefault("changed") == fast.Concession, $"{where}: changed");
        foreach (var (score, value) in scores.Zip(fast.Objectives))
        {
            Assert.True(
                Math.Abs(plan.Minimised(score) - value) < 1e-9, $"{where}: {score.Name} is {plan.Minimised(score)}, not {value}");
        }

        foreach (var bound in demand.CheapBounds())
        {
            var score = scores.Single(score => score.Name == bound.Score);
            Assert.True(
                plan.Minimised(score) >= score.Minimised(bound.Value) - 1e-9, $"{where}: beats the bound on {score.Name}");
        }
    }
}
