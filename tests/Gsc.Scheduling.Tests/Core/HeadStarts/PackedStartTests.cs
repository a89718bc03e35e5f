using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.HeadStarts;

public sealed class PackedStartTests
{
    private const string Profit = "customers.profit";

    [Fact]
    public void The_bound_holds_for_every_plan_with_no_more_violations_and_the_first_plan_mostly_meets_it()
    {
        var reached = 0;
        for (var seed = 0; seed < 30; seed++)
        {
            var network = Compile(Mix(new Rng(seed)));
            var problem = new TimelineProblem(network);
            var openings = problem.Table.Openings;

            var start = problem.FindHeadStart(new(new Rng(seed), allowance: 1, TestContext.Current.CancellationToken));

            var first = PlanChecker.Check(network, problem.Decode(Assert.Single(start.Solutions).Genes));
            var best = Enumerable.Range(0, 1 << openings.Length)
                .Select(chosen => openings.Where((_, i) => (chosen & (1 << i)) != 0).SelectMany(one => one.LinksAt(one.Window)))
                .Select(links => PlanChecker.Check(network, [.. links, .. network.FixedLinks]))
                .Where(plan => plan.IsFeasible && plan.Standing.Violations <= first.Standing.Violations)
                .Max(plan => -plan.Minimised(network.Goals.Objectives[0]));
            var bound = Assert.Single(start.Bounds);
            Assert.True(first.IsFeasible);
            Assert.Equal(Profit, bound.Score);
            Assert.True(bound.Value >= best, $"Seed {seed}: a plan earns {best}, and the bound is {bound.Value}.");
            reached += -first.Minimised(network.Goals.Objectives[0]) == bound.Value ? 1 : 0;
        }

        Assert.InRange(reached, 20, 30);
    }

    [Fact]
    public void When_cancelled_it_still_gives_a_plan_and_claims_no_bound()
    {
        var network = Compile(Mix(new Rng(1)));
        var problem = new TimelineProblem(network);

        var start = problem.FindHeadStart(new SearchContext(new Rng(), allowance: 1, new CancellationToken(canceled: true)));

        Assert.True(PlanChecker.Check(network, problem.Decode(Assert.Single(start.Solutions).Genes)).IsFeasible);
        Assert.Empty(start.Bounds);
    }

    [Fact]
    public void A_request_that_may_slide_or_a_limit_leaves_the_start_to_the_walks()
    {
        var (rigid, sliding, limited) = (Mix(new Rng(2)), Mix(new Rng(2)), Mix(new Rng(2)));
        sliding.Demands[1].TaskRequests.Requests[0].Duration = Minutes(1);
        limited.Search.Limits.Add(new ScoreLimit { Score = "customers.hours", AtMost = 1 });

        Assert.Equal([true, false, false], new[] { rigid, sliding, limited }.Select(HasHeadStart));

        static bool HasHeadStart(Scenario scenario) => new TimelineProblem(Compile(scenario)).HasHeadStart;
    }

    private static RequestWindow Window(int from, int to) => new() { Antennas = { "redu-1" }, Start = At(from), End = At(to) };

    /// <summary>Three passes for routine contacts, and up to seven windows of requests, in two crowded hours.</summary>
    private static Scenario Mix(Rng random)
    {
        var scenario = Scenario([.. Enumerable.Range(0, 3).Select(i => Pass("A", (40 * i) + random.Next(10), (40 * i) + 25))]);
        var requests = Enumerable.Range(0, 4).Select(number =>
        {
            var minutes = random.Next(10, 40);
            var starts = Enumerable.Range(0, number == 0 ? 1 : random.Next(1, 3)).Select(i => (60 * i) + random.Next(20));
            return new TaskRequest
            {
                Id = $"r{number}",
                Profit = random.Next(1, 10),
                Duration = Minutes(minutes),
                Windows = { starts.Select(start => Window(start, start + minutes)) },
            };
        });
        var rule = new ContactRule { MinPerDay = random.Next(1, 4), MinGap = Minutes(random.Pick([0, 30])) };
        scenario.Horizon = Between(0, 24 * 60);
        scenario.Demands.Add(new NamedDemand { Name = "routine", ContactPlan = new() { Rules = { rule } } });
        scenario.Demands.Add(new NamedDemand { Name = "customers", TaskRequests = new() { Requests = { requests } } });
        scenario.Search = new SearchSettings { Objectives = { Profit } };
        return scenario;
    }
}
