using Gsc.Bench.TestCampaigns;

namespace Gsc.Bench.Scaling;

internal sealed class ScalingBenchmark : IBenchmark
{
    // Cooling follows the time limit, so each limit needs a run of its own.
    private const double FirstSeconds = 0.35;
    private const double LastSeconds = 64;
    private static readonly double Step = Math.Sqrt(2);

    public string Name => "scaling";

    public string Summary => "Projected time to a fixed quality on 1 to 128 islands (options: a case and the quality)";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var (name, quality) = options is [var given, var value] ? (given, double.Parse(value)) : ("requests-dsn-season", 10_600);
        var job = Campaigns.Compile(Campaigns.Read(name));
        var (objective, seconds) = (job.Objectives[0], new Dictionary<int, double>());

        // This one only warms the compiler up.
        ProjectedRun.Of(job, islands: 2, TimeSpan.FromSeconds(2));
        Console.WriteLine($"| Islands | Seconds to {quality:N0} `{objective.Name}` | Of which serial | Reached |");
        Console.WriteLine("|--:|--:|--:|--:|");

        // Fewer islands are no faster, so each count takes up the search where the last one left it.
        var limit = FirstSeconds;
        foreach (var islands in (int[])[128, 32, 8, 2, 1])
        {
            for (; limit <= LastSeconds && !seconds.ContainsKey(islands); limit *= seconds.ContainsKey(islands) ? 1 : Step)
            {
                var (run, serial) = ProjectedRun.Of(job, islands, TimeSpan.FromSeconds(limit));
                var best = run.Front.Min(plan => plan.Objectives[0]);
                if (best <= objective.Minimised(quality))
                {
                    seconds[islands] = run.Elapsed.TotalSeconds;
                    Console.WriteLine(
                        $"| {islands} | {seconds[islands]:F1} | {serial.TotalSeconds:F1} | {objective.Minimised(best):N0} |");
                }
            }
        }

        Console.WriteLine();
        var gain = seconds.GetValueOrDefault(2, LastSeconds) / seconds.GetValueOrDefault(32, double.PositiveInfinity);
        card.AtLeast("speed of 32 islands over 2", gain, 8);
        return Task.CompletedTask;
    }
}
