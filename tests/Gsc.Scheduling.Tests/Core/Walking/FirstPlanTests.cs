using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Core.Walking;

public sealed class FirstPlanTests
{
    public static MatrixTheoryData<string, string> Cases { get; } =
        new(["requests", "quotas", "downlink", "contacts", "sharing"], ["nsga3", "anneal"]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_cancel_cuts_a_first_plan_short_and_the_time_limit_does_not(string kind, string algorithm)
    {
        // A limit keeps a demand on the shared timeline, with no head start.
        AssertOnlyACancelCutsShort(
            JobOf(kind, new() { Algorithm = algorithm, Limits = { new ScoreLimit { Score = "sites", AtMost = 100 } } }));
    }

    [Theory]
    [InlineData("contacts", "anneal", 1)]
    [InlineData("contacts", "anneal", 2)]
    [InlineData("contacts", "anneal", 3)]
    [InlineData("contacts", "anneal", 4)]
    [InlineData("sharing", "anneal", 1)]
    [InlineData("sharing", "nsga3", 1)]
    [InlineData("sharing", "greedy", 1)]
    public void So_it_is_with_an_accelerator(string kind, string algorithm, int seed) =>
        AssertOnlyACancelCutsShort(JobOf(kind, new() { Algorithm = algorithm, Seed = seed }));

    [Fact]
    public void A_plan_that_a_cancel_left_empty_is_not_said_to_do_best()
    {
        var job = JobOf("sharing", new());
        var run = job.Start();
        run.Absorb([job.RunEpoch(run.NextOrders()[0], new CancellationToken(canceled: true))], TimeSpan.Zero);

        Assert.Contains(
            "The recommended plan is empty. The run was cancelled before it had booked anything.",
            job.Conclude(run, cancelled: true).Warnings);
    }

    private static PlanningJob JobOf(string kind, SearchSettings search)
    {
        var scenario = Sample(kind);
        scenario.Search = search;
        var valid = new ScenarioValidator().Validate(scenario);
        return new PlanningJob(valid, valid.GivenPasses);
    }

    private static void AssertOnlyACancelCutsShort(PlanningJob job)
    {
        var order = job.Start().NextOrders()[0] with { TimeLeft = TimeSpan.Zero, Allowance = 1 };

        var (late, cancelled) = (FirstPlan(isCancelled: false), FirstPlan(isCancelled: true));

        Assert.NotEmpty(late.Links);
        Assert.Empty(cancelled.Links);
        Assert.True(cancelled.IsFeasible);

        CheckedPlan FirstPlan(bool isCancelled) => PlanChecker.Check(
            job.Network, job.Problem.Decode(job.RunEpoch(order, new CancellationToken(isCancelled)).Front[0].Genes));
    }

    private static Scenario Sample(string kind) => kind switch
    {
        "requests" => new TimelineSamples(1).Requests(14),
        "quotas" => new TimelineSamples(1).Quotas(6, passesEach: 2),
        "downlink" => new TimelineSamples(1).Downlink(others: 0),
        "contacts" => NetworkSamples.Contacts(new Rng(1), passes: 20),
        _ => NetworkSamples.Sharing(new Rng(1), passes: 20, longestMinutes: 30, canSlew: false),
    };
}
