using Gsc.Bench.TestCampaigns;
using Gsc.Scheduling.Core.Walking;
using Gsc.Scheduling.Planning;
using Gsc.Search.Islands;
using Gsc.Search.Problems;

namespace Gsc.Bench.Networks;

/// <summary>A kind keeps a board of its own only while that beats the shared timeline.</summary>
internal sealed class AcceleratorsBenchmark : IBenchmark
{
    private static readonly (string Case, string Score, double Seconds)[] Cases =
    [
        ("campaign-gnss", "fituse", 5),
        ("contacts-cubesats", "contacts", 5),
        ("sharing-svalbard-2", "connectedHours", 3),
    ];

    public string Name => "accelerators";

    public string Summary => "Each kind's own board beside the shared timeline, for equal time";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var needless = 0;
        Console.WriteLine("| Case | Score | Seconds | Its own board | The shared timeline |");
        Console.WriteLine("|---|---|--:|--:|--:|");
        foreach (var (name, score, seconds) in Cases)
        {
            var job = Campaigns.Compile(Campaigns.Read(name));
            var own = Best(job, job.Problem, score, seconds);
            var shared = Best(job, new TimelineProblem(job.Network), score, seconds);
            Console.WriteLine($"| `{name}` | `{score}` | {seconds} | {Describe(own)} | {Describe(shared)} |");
            needless += (-own.Violations, own.Value).CompareTo((-shared.Violations, shared.Value)) > 0 ? 0 : 1;
        }

        Console.WriteLine();
        card.AtMost("boards that gain nothing", needless, 0);
        return Task.CompletedTask;
    }

    private static string Describe((double Violations, double Value) best) =>
        $"{best.Value:#,0.###}" + (best.Violations > 0 ? $", with {best.Violations} violations" : "");

    /// <param name="score">An objective of which more is better.</param>
    private static (double Violations, double Value) Best(PlanningJob job, IProblem problem, string score, double seconds)
    {
        var settings = RunSettings.For(problem) with { Seed = 1, TimeLimit = TimeSpan.FromSeconds(seconds) };
        var front = new ThreadRunner(job.Algorithm).Resume(new SearchRun(problem, job.Algorithm, settings), default).Front;
        return (front[0].Standing.Violations, job.ObjectivesOf(front).Select(scores => scores[score]).DefaultIfEmpty().Max());
    }
}
