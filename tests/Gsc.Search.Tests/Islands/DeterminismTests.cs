using Gsc.Search.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Problems;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Islands;

public sealed class DeterminismTests
{
    private static readonly string[] Evolutionary = ["nsga3", "nsga2", "spea2", "gde3", "ibea", "moead", "weighted-ga", "random"];

    public static TheoryData<string> Algorithms => [.. Evolutionary, "hill-climb", "anneal", "random-walk", "tabu"];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void A_run_that_crosses_bytes_at_every_step_in_any_order_equals_one_on_threads(string name)
    {
        var (algorithm, problem) = (Runs.Named(name), new Knapsack(objectives: 2));
        var settings = Settings(problem, evaluations: 10_007);
        var run = new SearchRun(problem, algorithm, settings);
        while (run.Stopped is null)
        {
            var orders = run.NextOrders().Reverse().Select(order => EpochOrder.FromBytes(order.ToBytes()));
            var reports = orders.Select(order => Epoch.Run(problem, algorithm, order, TestContext.Current.CancellationToken));
            run.Absorb([.. reports.Select(report => EpochReport.FromBytes(report.ToBytes()))], TimeSpan.FromHours(1));
            run = SearchRun.FromBytes(problem, algorithm, run.ToBytes());
        }

        var threaded = new ThreadRunner(algorithm) { Threads = 3 }.Run(problem, settings, TestContext.Current.CancellationToken);

        Assert.Equal(Genes(threaded), Genes(run));
        Assert.Equal((10_007, StopCause.Evaluations), (run.Evaluations, run.Stopped));
    }

    [Fact]
    public void Cheap_breeders_repeat_across_bytes_too_and_no_algorithm_is_another()
    {
        var settings = Settings(KnownProblems.Zdt1, evaluations: 2000) with { EpochEvaluations = 130 };
        var fronts = new HashSet<double>();
        foreach (var algorithm in Evolutionary.Select(Runs.Named))
        {
            var run = new SearchRun(KnownProblems.Zdt1, algorithm, settings);
            while (run.Stopped is null)
            {
                algorithm.Step(run = SearchRun.FromBytes(run.Problem, algorithm, run.ToBytes()));
            }

            Assert.Equal(Genes(algorithm.Run(run.Problem, settings)), Genes(run));
            Assert.True(fronts.Add(run.Front.Sum(member => member.Objectives.Sum())));
        }
    }

    [Fact]
    public void Asking_twice_gives_the_same_orders_and_another_seed_another_run()
    {
        var (algorithm, settings) = (new Nsga3(), Settings(KnownProblems.Zdt1, evaluations: 3000));
        var run = new SearchRun(KnownProblems.Zdt1, algorithm, settings);
        new Nsga3().Step(run);

        Assert.Equal(run.NextOrders().Select(order => order.ToBytes()), run.NextOrders().Select(order => order.ToBytes()));
        Assert.NotEqual(Genes(new Nsga3().Finish(run)), Genes(new Nsga3().Run(run.Problem, settings with { Seed = 2 })));
    }

    [Fact]
    public void State_that_is_cut_short_or_of_another_format_is_refused()
    {
        var (algorithm, problem) = (new Nsga3(), new Knapsack(objectives: 1));
        var bytes = new Nsga3().Run(problem, 100).ToBytes();

        Assert.All(Enumerable.Range(0, bytes.Length), length =>
            Assert.Throws<InvalidDataException>(() => SearchRun.FromBytes(problem, algorithm, bytes[..length])));
        var refusal = Assert.Throws<InvalidDataException>(() => SearchRun.FromBytes(problem, algorithm, [6]));
        Assert.Contains("format 3", refusal.Message);
    }

    private static RunSettings Settings(IProblem problem, long evaluations) =>
        RunSettings.For(problem) with { Islands = 3, EpochEvaluations = 500, Evaluations = evaluations };

    private static int[][] Genes(SearchRun run) => [.. run.Front.Concat(run.Population).Select(member => member.Genes)];
}
