using Gsc.Bench.TestCampaigns;
using Gsc.Scheduling.Planning;
using Gsc.Search.Islands;
using Gsc.V1;

namespace Gsc.Bench.Scaling;

/// <summary>
/// Cooling follows the budget, so each budget needs a run of its own. Budgets are in evaluations, which makes a run the same
/// on threads and on silos. They rise in steps, and each number of islands starts from what the last one needed, which can
/// only understate the gain.
/// </summary>
internal sealed class ScalingBenchmark : IBenchmark
{
    private const string DefaultCase = "requests-dsn-season";
    private const double DefaultQuality = 10_680;
    private const double Step = 1.25;

    // The least and the most work to try, in epochs of one island.
    private const int LeastEpochs = 16;
    private const int MostEpochs = 1500;

    private static readonly int[] IslandCounts = [1, 2, 8, 32, 128];

    public string Name => "scaling";

    public string Summary => "Time to a fixed quality on 1 to 128 islands. Takes an SVG file to draw, then a case and a quality.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var (name, quality) = options switch
        {
            [] or [_] => (DefaultCase, DefaultQuality),
            [_, var given, var value] => (given, double.Parse(value)),
            _ => throw new ArgumentException("The options are: [PLOT.svg [CASE QUALITY]]"),
        };
        var scenario = Campaigns.Read(name);
        var job = Campaigns.Compile(scenario);
        var goal = $"{quality:N0} {job.Objectives[0].Name}";
        var projected = FindShortestRuns(job, job.Objectives[0].Minimised(quality)).ToList();
        card.AtLeast($"numbers of islands that reach {goal}", projected.Count, IslandCounts.Length);
        if (projected.Count < IslandCounts.Length)
        {
            return;
        }

        var points = await SiloProcesses.UseAsync(scenario, job, silos => RepeatAsync(silos, projected));
        Print(points, job);
        card.AtMost("runs whose plans differ on the silos", points.Count(point => !point.HasSamePlans), 0);
        card.AtLeast("projected speed of 32 islands over 2", SecondsOf(2) / SecondsOf(32), 8);
        if (options is [var path, ..])
        {
            await File.WriteAllTextAsync(path, $"{ScalingPlot.Draw($"Search time to {goal} on {name}", points)}\n");
        }

        double SecondsOf(int islands) => points.Single(point => point.Islands == islands).ProjectedSeconds;
    }

    private static RunSettings Settings(PlanningJob job, int islands, double epochs) => RunLayout.Of(
        new SearchSettings { Seed = 1, Islands = islands, Evaluations = (long)(epochs * job.Problem.Defaults.EpochEvaluations) },
        job.Problem);

    private static IEnumerable<ProjectedRun> FindShortestRuns(PlanningJob job, double minimisedQuality)
    {
        // This one only warms the compiler up.
        ProjectedRun.Of(job, Settings(job, islands: 2, LeastEpochs));
        double epochs = LeastEpochs;
        foreach (var islands in IslandCounts)
        {
            for (; epochs <= MostEpochs; epochs *= Step)
            {
                var trial = ProjectedRun.Of(job, Settings(job, islands, epochs));
                Console.Error.WriteLine($"{islands} islands, {trial.Run.Evaluations:N0} evaluations: {Best(job, trial.Run):N0}");
                if (job.Objectives[0].Minimised(Best(job, trial.Run)) <= minimisedQuality)
                {
                    yield return trial;
                    break;
                }
            }
        }
    }

    private static async Task<List<ScalingPoint>> RepeatAsync(SiloProcesses silos, List<ProjectedRun> runs)
    {
        // In this one the silos build the problem, and warm their compilers up.
        await silos.RunAsync(runs.Single(one => one.Run.Settings.Islands == 8).Run.Settings);
        var points = new List<ScalingPoint>();
        foreach (var projected in runs)
        {
            Console.Error.WriteLine($"Repeating {projected.Run.Settings.Islands} islands on the silos");
            points.Add(new ScalingPoint(projected, await silos.RunAsync(projected.Run.Settings)));
        }

        return points;
    }

    private static double Best(PlanningJob job, SearchRun run) =>
        job.Objectives[0].Minimised(run.Front.Min(plan => plan.Objectives[0]));

    private static void Print(List<ScalingPoint> points, PlanningJob job)
    {
        Console.WriteLine();
        Console.WriteLine($"| Islands | Evaluations | `{job.Objectives[0].Name}` | Epochs | Slowest islands, s | Serial, s "
            + $"| Messages, s | Projected, s | Measured on {SiloProcesses.Count} cores, s |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var point in points)
        {
            var ((run, slowest, serial), (_, time, messages)) = point;
            Console.WriteLine(
                $"| {point.Islands} | {run.Evaluations:N0} | {Best(job, run):N0} | {run.Epoch} | {slowest.TotalSeconds:F2} "
                + $"| {serial.TotalSeconds:F2} | {messages.TotalSeconds:F2} | {point.ProjectedSeconds:F2} "
                + $"| {time.TotalSeconds:F2} |");
        }

        Console.WriteLine();
    }
}
