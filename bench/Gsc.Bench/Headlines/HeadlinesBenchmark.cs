using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Formats.Results;
using Gsc.V1;

namespace Gsc.Bench.Headlines;

/// <summary>The README's plans, each from a whole <c>gsc plan</c> on public files or a generated case.</summary>
internal sealed class HeadlinesBenchmark : IBenchmark
{
    private const double LeastPercentOfBound = 99;

    // The better of the two methods in Goh et al.'s SatNet paper.
    private const double PublishedHours = 886;

    private static readonly (string Name, Func<Scorecard, Task> RunAsync)[] Parts =
        [("starlink", StarlinkAsync), ("mixed", MixedAsync), ("satnet", SatnetAsync)];

    public string Name => "headlines";

    public string Summary => "The README's plans, through gsc plan. Takes starlink, mixed or satnet to pick some.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        if (options.Except(Parts.Select(part => part.Name)).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"There is no headline '{unknown}'. {Summary}");
        }

        foreach (var part in Parts.Where(part => options is [] || options.Contains(part.Name)))
        {
            await part.RunAsync(card);
        }
    }

    private static async Task StarlinkAsync(Scorecard card) =>
        HoldAgainstBound(card, await PlanAsync("contacts-starlink", "20s"), "contacts", "violations");

    private static async Task MixedAsync(Scorecard card)
    {
        GeneratedRequests.Write();
        HoldAgainstBound(card, await PlanAsync("mixed-generated", "10s"), "customers.profit", "routine.violations");
    }

    private static async Task SatnetAsync(Scorecard card)
    {
        var plan = (await PlanAsync("requests-dsn-week10", "10s")).Plans.MaxBy(plan => plan.Scores["hours"])!;
        card.AtLeast($"hours, at an unmetRms of {plan.Scores["unmetRms"]:F3}", plan.Scores["hours"], PublishedHours);
    }

    private static void HoldAgainstBound(Scorecard card, Result result, string score, string violations)
    {
        var best = result.Plans.MaxBy(plan => plan.Scores[score])!.Scores;
        var bound = result.Bounds.Single(bound => bound.Score == score).Value;
        card.AtMost(violations, best[violations], 0);
        card.AtLeast(
            $"{score} of {best[score]:N0}, in percent of the bound {bound:N0}", 100 * best[score] / bound, LeastPercentOfBound);
    }

    private static async Task<Result> PlanAsync(string name, string timeLimit)
    {
        var (scenario, folder) = (Paths.Case(name), Path.Combine(Paths.CaseFolder, name));
        var clock = Stopwatch.StartNew();
        (await ChildProcess.RunGscAsync(["plan", scenario, "--time-limit", timeLimit, "--seed", "1", "--out", folder])).Expect(0);
        Console.WriteLine($"\n`{name}`, with {timeLimit} of search: {clock.Elapsed.TotalSeconds:F1} s to the files in {folder}");
        return ResultFile.Read(folder);
    }
}
