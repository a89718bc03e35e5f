using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.ContactPlans.Accelerator;

public sealed class ContactRegionTests
{
    private static readonly Score[] Objectives = [ContactScores.Contacts, ContactScores.MeanPeakElevation];

    // Regions so short that a least gap or a turn reaches across several.
    private static readonly ContactTuning TinyRegions = new() { RegionContacts = 1, RegionContactLengths = 0, FewCandidates = 0 };

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(40)]
    public void Whatever_each_region_does_the_joined_plan_keeps_every_hard_rule(int regions)
    {
        var changes = 0;
        for (var seed = 0; seed < 25; seed++)
        {
            var random = new Rng(seed);
            var (network, problem, start) = Begin(Contacts(random, passes: 120).Committed(random));
            var plan = start.Solutions[^1];
            for (var epoch = 0; epoch < 8; epoch++)
            {
                var division = problem.Divide(plan.Genes, regions, start.Guidance, random);
                Assert.InRange(division.Regions.Count, 2, regions);

                var next = WalkEach(problem, division, random, accepts: (_, _) => true);

                AssertIsTrue(network, problem, next);
                (changes, plan) = (changes + (next.Genes.SequenceEqual(plan.Genes) ? 0 : 1), next);
            }
        }

        Assert.True(changes > 150, $"Only {changes} of 200 epochs changed anything.");
    }

    [Fact]
    public void Regions_that_each_add_no_violation_add_none_together()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Rng(seed);
            var scenario = Contacts(random, passes: 120);
            scenario.ContactPlan.Rules.Clear();
            scenario.ContactPlan.Rules.Add(new ContactRule { MinGap = Minutes(random.Next(20)), MinPerDay = 2, MaxPerDay = 4 });
            scenario.ContactPlan.Rules.Add(seed % 2 == 0 ? [new ContactRule { MaxGap = Minutes(random.Next(60, 200)) }] : []);
            var (_, problem, start) = Begin(scenario);
            var plan = start.Solutions[^1];
            for (var epoch = 0; epoch < 10; epoch++)
            {
                var division = problem.Divide(plan.Genes, mostRegions: 2 + epoch, start.Guidance, random);

                var next = WalkEach(problem, division, random, accepts: (before, after) => after.Standing <= before.Standing);

                Assert.True(next.Standing <= plan.Standing, $"Seed {seed}: {plan.Standing} became {next.Standing}.");
                plan = next;
            }
        }
    }

    [Fact]
    public void A_single_region_scores_itself_as_the_checker_does()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Rng(seed);
            var (network, problem, start) = Begin(Contacts(random, passes: 40).Committed(random));
            var region = Assert.Single(problem.Divide(start.Solutions[^1].Genes, 1, start.Guidance, random).Regions);

            AssertIsTrue(network, problem, Walk(problem, region, random, accepts: (_, _) => true));
        }
    }

    private static (Network, ContactProblem, HeadStart) Begin(Scenario scenario)
    {
        var network = Compile(scenario);
        var demand = network.Only<ContactDemand>();
        var problem = new ContactProblem(demand.Candidates, demand.Bounds, Objectives, TinyRegions);
        return (network, problem, problem.FindHeadStart(new SearchContext(new Rng(), allowance: 1) { Budget = 1 }));
    }

    private static Individual WalkEach(
        ContactProblem problem, Division division, Rng random, Func<Energy, Energy, bool> accepts) =>
        ((IDivisible)problem).Join(
            [.. division.Frozen, .. division.Regions.SelectMany(region => Walk(problem, region, random, accepts).Genes)]);

    private static Individual Walk(ContactProblem problem, Region region, Rng random, Func<Energy, Energy, bool> accepts)
    {
        var walk = problem.CreateNeighbourhood(region);
        walk.Aim([0.9, 0.1]);
        for (var move = 0; move < 60; move++)
        {
            var before = walk.Energy;
            walk.Move(random);
            (accepts(before, walk.Energy) ? (Action)walk.Keep : walk.Undo)();
        }

        return walk.Snapshot();
    }

    private static void AssertIsTrue(Network network, ContactProblem problem, Individual fast)
    {
        var plain = PlanChecker.Check(network, problem.Decode(fast.Genes));
        Assert.Empty(plain.Breaches.Select(breach => breach.Message));
        Assert.Equal(plain.Standing, fast.Standing);
        Assert.Equal(plain.Minimised(Objectives), fast.Objectives, (a, b) => Math.Abs(a - b) < 1e-6);
    }
}
