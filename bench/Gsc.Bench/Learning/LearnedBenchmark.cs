using System.Diagnostics;
using Google.Protobuf;
using Gsc.Cli;
using Gsc.Learning.Training;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Bench.Learning;

/// <summary>The learned policy beside the greedy rule and the optimum, on instances that no training draws.</summary>
internal sealed class LearnedBenchmark : IBenchmark
{
    private const int Instances = 30;
    private const int Antennas = 4;

    // A training's keys have 0, 1 or 2 in this place.
    private const long UnseenKey = -1;

    private static readonly int[] Sizes = [50, 100, 150, 200];

    public string Name => "learned";

    public string Summary => "The learned policy beside greedy and the optimum (option: a policy file; the built-in one)";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var policy = options is [var path] ? ByteString.CopyFrom(File.ReadAllBytes(path)) : ByteString.Empty;
        var runs = Sizes.SelectMany(size => Enumerable.Range(0, Instances).Select(number => Run(size, number, policy))).ToList();

        Console.WriteLine("| Requests | Optimum | `learned` | Its worst | `greedy` | Wins | Losses | Median ms | Slowest ms |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var own in runs.GroupBy(run => run.Size))
        {
            double[] milliseconds = [.. own.Select(run => run.Time.TotalMilliseconds).Order()];
            Console.WriteLine($"| {own.Key} | {own.Average(run => run.Optimum):0.0} "
                + $"| {own.Average(run => run.LearnedPercent):0.00}% | {own.Min(run => run.LearnedPercent):0.00}% "
                + $"| {own.Average(run => run.GreedyPercent):0.00}% "
                + $"| {own.Count(run => run.Lead > 0)} | {own.Count(run => run.Lead < 0)} "
                + $"| {milliseconds[Instances / 2]:0.0} | {milliseconds[^1]:0.0} |");
        }

        Console.WriteLine();
        foreach (var own in runs.GroupBy(run => run.Size))
        {
            card.AtLeast($"per cent of the optimum at {own.Key} requests", own.Average(run => run.LearnedPercent), 95);
            card.AtLeast($"profit above greedy's, in all, at {own.Key} requests", own.Sum(run => run.Lead), 1);
        }

        card.AtMost("seconds for the slowest plan, from validation to its check", runs.Max(run => run.Time.TotalSeconds), 1);
        card.AtMost("optima that are not proven", runs.Count(run => !run.IsProven), 0);
        return Task.CompletedTask;
    }

    private static Profits Run(int size, int number, ByteString policy)
    {
        var scenario = InstanceGenerator.Generate(size, Antennas, new Rng(size, UnseenKey, number));
        var exact = Plan(scenario, new SearchSettings { Algorithm = "exact" });
        var greedy = Plan(scenario, new SearchSettings { Algorithm = "greedy" });

        var clock = Stopwatch.StartNew();
        var learned = Plan(scenario, new SearchSettings { Algorithm = "learned", Policy = policy });
        return new Profits(size, ProfitOf(learned), ProfitOf(greedy), ProfitOf(exact), clock.Elapsed)
        {
            IsProven = exact.Bounds.Any(bound => bound.Score == "profit" && bound.Value < ProfitOf(exact) + 1),
        };
    }

    private static Result Plan(Scenario scenario, SearchSettings search) =>
        LocalPlanner.Plan(Wiring.Validator.Validate(new Scenario(scenario) { Search = search }));

    private static double ProfitOf(Result result) => result.Plans[0].Scores["profit"];

    private sealed record Profits(int Size, double Learned, double Greedy, double Optimum, TimeSpan Time)
    {
        /// <summary>Profits are whole, so a bound that is less than 1 above one proves it.</summary>
        public bool IsProven { get; init; }

        public double LearnedPercent => 100 * Learned / Optimum;

        public double GreedyPercent => 100 * Greedy / Optimum;

        public double Lead => Learned - Greedy;
    }
}
