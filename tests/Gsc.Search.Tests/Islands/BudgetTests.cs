using Gsc.Search.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Problems;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Islands;

public sealed class BudgetTests
{
    private static readonly Nsga3 Algorithm = new();
    private static readonly Unshared Problem = new(new Knapsack(objectives: 1));
    private static readonly RunSettings Open = RunSettings.For(Problem);

    [Theory]
    [MemberData(nameof(DeterminismTests.Algorithms), MemberType = typeof(DeterminismTests))]
    public void Even_a_tiny_budget_is_spent_exactly_and_gives_a_solution(string name) => Assert.All([1, 2, 5, 67], budget =>
    {
        var settings = Open with { Islands = 4, Population = 4, Evaluations = budget };

        var run = Runs.Named(name).Run(new Knapsack(objectives: 3), settings);

        Assert.Equal(budget, run.Evaluations);
        Assert.NotEmpty(run.Front);
    });

    [Fact]
    public void Progress_follows_whichever_budget_is_further_spent()
    {
        var run = new SearchRun(Problem, Algorithm, Open with { Evaluations = 40_000, TimeLimit = TimeSpan.FromSeconds(100) });

        Algorithm.Step(run, seconds: 1);
        Assert.Equal((0.1, 0.2), run.NextOrders()[0].Stretch);
        Algorithm.Step(run, seconds: 39);
        Assert.Equal(((0.4, 0.79), TimeSpan.FromSeconds(60)), (run.NextOrders()[0].Stretch, run.NextOrders()[0].TimeLeft));
        Algorithm.Step(run, seconds: 60);
        Assert.Equal(StopCause.TimeLimit, run.Stopped);
        Assert.Empty(run.NextOrders());
    }

    [Fact]
    public void With_no_budget_a_run_cools_in_cycles_and_stops_at_the_end_of_one()
    {
        var run = new SearchRun(Problem, Algorithm, Open with { Stagnation = 10_000 });
        var stretches = new List<(double, double)>();
        while (run.Stopped is null)
        {
            stretches.Add(run.NextOrders()[0].Stretch);
            Algorithm.Step(run);
        }

        Assert.Equal([(0, 0.4), (0.4, 0.8), (0.8, 1), (0, 0.4)], stretches.Take(4));
        Assert.Equal((StopCause.Stagnation, 0), (run.Stopped, run.Evaluations % 10_000));
    }

    [Fact]
    public void A_continuous_front_stagnates_although_it_gains_points_for_ever()
    {
        var run = Algorithm.Run(KnownProblems.Zdt1, RunSettings.For(KnownProblems.Zdt1));

        Assert.InRange(run.Evaluations, 6000, 60_000);
        Assert.InRange(run.Front.Min(member => member.Objectives.Sum()), 0.75, 0.76);
    }

    [Fact]
    public void An_extension_is_spent_exactly_in_one_fresh_cycle_and_loses_nothing()
    {
        var run = Algorithm.Run(Problem, 5000);
        var before = run.Front[0].Objectives[0];

        run.Extend(8000, time: null);

        Assert.Equal((0, 0.5), run.NextOrders()[0].Stretch);
        Assert.Equal(13_000, Algorithm.Finish(run).Evaluations);
        Assert.True(run.Front[0].Objectives[0] <= before);
    }

    [Fact]
    public void An_extension_in_time_lifts_an_evaluation_budget_that_is_used_up()
    {
        var run = new SearchRun(Problem, Algorithm, Open with { Evaluations = 4000 });
        Algorithm.Step(run, seconds: 1);

        run.Extend(evaluations: null, TimeSpan.FromSeconds(5));

        Assert.Equal((null, null, TimeSpan.FromSeconds(6)), (run.Stopped, run.Settings.Evaluations, run.Settings.TimeLimit));
    }

    [Fact]
    public void A_one_shot_method_runs_once_knows_the_budget_and_hands_back_its_conclusion()
    {
        var run = new BudgetEcho().Run(Problem, 42);

        Assert.Equal((StopCause.Complete, 1, 1), (run.Stopped, run.Epoch, run.Evaluations));
        Assert.Equal([42], run.Conclusion.Refutation);
    }

    [Fact]
    public void A_solution_that_cannot_be_beaten_ends_the_run()
    {
        var run = Algorithm.Run(Problem with { Ideal = Runs.At(-1) }, 1_000_000);

        Assert.Equal((StopCause.Complete, 1), (run.Stopped, run.Epoch));
    }

    [Theory]
    [MemberData(nameof(DeterminismTests.Algorithms), MemberType = typeof(DeterminismTests))]
    public void A_cancelled_epoch_reports_what_it_has(string name)
    {
        var order = new SearchRun(Problem.Walkable, Runs.Named(name), Open).NextOrders()[0];

        var report = Epoch.Run(Problem.Walkable, Runs.Named(name), order, new CancellationToken(canceled: true));

        Assert.Equal((1, 1), (report.Evaluations, report.Front.Count));
    }

    [Fact]
    public void An_epoch_ends_when_the_time_does()
    {
        var settings = Open with { EpochEvaluations = long.MaxValue, Islands = 1, TimeLimit = TimeSpan.FromMilliseconds(20) };

        var run = new ThreadRunner(Algorithm).Run(Problem, settings, TestContext.Current.CancellationToken);

        Assert.Equal(StopCause.TimeLimit, run.Stopped);
        Assert.NotEmpty(run.Front);
    }

    private sealed class BudgetEcho : OneShotAlgorithm
    {
        protected override IReadOnlyList<Individual> Solve(IProblem problem, SearchContext context)
        {
            context.Conclusion = new Conclusion([], [(byte)context.Budget.Value]);
            return [Runs.At(0)];
        }
    }

    /// <summary>It has no long walks, so that every epoch is the algorithm's own.</summary>
    private sealed record Unshared(Knapsack Walkable) : IProblem
    {
        public Individual Ideal { get; init; }

        public int ObjectiveCount => 1;

        public SearchDefaults Defaults => Walkable.Defaults;

        public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => Walkable.CreateBreeder(memory);

        public Individual FindIdeal(IReadOnlyList<ProvenBound> proven) => Ideal;
    }
}
