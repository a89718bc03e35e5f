using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator;
using Gsc.Scheduling.Planning;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.ContactPlans.Accelerator;

public sealed class RelaxedStartTests
{
    [Fact]
    public void No_plan_that_a_bound_speaks_of_beats_it()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Rng(seed);
            var scenario = Contacts(random, passes: 8).Committed(random);
            var every = Enumerate(Compile(scenario), wholePass => [wholePass]).ToList();

            var start = Find(scenario, TestContext.Current.CancellationToken);

            var bound = Assert.Single(start.Bounds);
            var violations =
                bound.Method.Contains("violations") ? start.Solutions.Min(plan => plan.Standing.Violations) : int.MaxValue;
            Assert.All(every.Where(plan => plan.Standing.Violations <= violations), plan =>
                Assert.True(plan.Links.Length <= bound.Value));
        }
    }

    [Fact]
    public void A_bound_that_rests_on_a_minimum_says_so()
    {
        // A's one pass shuts out both of B's.
        var scenario = Scenario(Pass("A", 0, 30), Pass("B", 0, 10), Pass("B", 20, 30));
        scenario.ContactPlan = new ContactPlan { Rules = { new ContactRule { Satellites = { "A" }, MinPerDay = 1 } } };

        var bound = Plan(scenario).Bounds.Single(bound => bound.Score == "contacts");

        Assert.Equal((1, 0, "linear relaxation, among plans with no more violations"), (bound.Value, bound.Gap, bound.Method));
    }

    [Fact]
    public void The_first_plan_bridges_a_greatest_gap_that_a_sweep_leaves()
    {
        // A needs every one of its passes, and each shuts out one of another that ends sooner.
        var scenario = Scenario([.. Enumerable.Range(1, 7)
            .SelectMany(h => new[] { Pass("A", 60 * h, (60 * h) + 10), Pass("B", (60 * h) - 2, (60 * h) + 2) })]);
        scenario.Horizon = Between(0, 8 * 60);
        scenario.ContactPlan = new ContactPlan { Rules = { new ContactRule { Satellites = { "A" }, MaxGap = Minutes(60) } } };

        var start = Find(scenario, TestContext.Current.CancellationToken);

        Assert.Equal([1, 0], start.Solutions.Select(plan => plan.Standing.Violations));
    }

    [Fact]
    public void A_hasty_rounding_is_mended_to_the_sweeps_violations()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            // Each satellite needs two contacts, and the antenna has room for few more.
            var random = new Rng(seed);
            var scenario = Scenario([.. from satellite in Enumerable.Range(0, 50)
                                        from part in Enumerable.Range(0, 8)
                                        let begin = (180 * part) + random.Next(160)
                                        select Pass($"S{satellite}", begin, begin + random.Next(5, 15))]);
            scenario.Horizon = Between(0, 24 * 60);
            scenario.ContactPlan = new ContactPlan { Rules = { new ContactRule { MinPerDay = 2 } } };
            var usual = (ContactProblem)Compile(scenario).Only<ContactDemand>().CreateAccelerator([ContactScores.Contacts])!;
            var hasty =
                new ContactProblem(usual.Table, usual.Bounds, usual.Objectives, usual.Tuning with { RoundingSteps = (3, 3, 3) });

            var plans = hasty.FindHeadStart(new SearchContext(random, 1, TestContext.Current.CancellationToken)).Solutions;

            Assert.InRange(plans[1].Standing.Violations, 0, plans[0].Standing.Violations);
        }
    }

    [Fact]
    public void When_cancelled_it_still_gives_a_plan_that_keeps_the_rules_and_claims_no_bound()
    {
        var random = new Rng(1);
        var scenario = Contacts(random, passes: 30).Committed(random);
        var network = Compile(scenario);

        var start = Find(scenario, new CancellationToken(canceled: true));

        var links = network.Only<ContactDemand>().Candidates.LinksOf(Assert.Single(start.Solutions).Genes);
        Assert.True(PlanChecker.Check(network, links).IsFeasible);
        Assert.Empty(start.Bounds);
    }

    [Theory]
    [InlineData("nsga3")]
    [InlineData("greedy")]
    public void A_time_limit_that_is_over_at_once_still_gives_a_whole_first_plan(string algorithm)
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("B", 20, 30), Pass("A", 40, 50));
        (scenario.ContactPlan, scenario.Search) = (new(), new() { Algorithm = algorithm, TimeLimit = Minutes(1) });
        var valid = new ScenarioValidator().Validate(scenario);
        var job = new PlanningJob(valid, valid.GivenPasses);
        var order = job.Start().NextOrders()[0] with { TimeLeft = TimeSpan.Zero };

        var report = job.RunEpoch(order, TestContext.Current.CancellationToken);

        Assert.Equal(3, job.Problem.Decode(report.Front[0].Genes).Length);
    }

    private static HeadStart Find(Scenario scenario, CancellationToken cancellation)
    {
        var problem = (IDivisible)Compile(scenario).Only<ContactDemand>().CreateAccelerator([ContactScores.Contacts])!;
        return problem.FindHeadStart(new SearchContext(new Rng(), allowance: 1, cancellation));
    }
}
