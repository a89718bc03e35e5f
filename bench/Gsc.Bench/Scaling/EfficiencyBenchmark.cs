using Gsc.Bench.TestCampaigns;

namespace Gsc.Bench.Scaling;

/// <summary>If 32 islands need twice the work of two, then 32 cores are eight times as fast as two.</summary>
internal sealed class EfficiencyBenchmark : IBenchmark
{
    private const double LeastShare = 0.9995;

    // A single week is too small to divide among so many.
    private static readonly (string Case, string Score, double Seconds, int Times)[] Cases =
    [
        ("requests-dsn-season", "hours", 15, 2),
        ("requests-5000", "profit", 3, 2),
        ("contacts-starlink", "contacts", 10, 2),
        ("requests-dsn-week40", "hours", 4, 4),
    ];

    public string Name => "efficiency";

    public string Summary => "32 islands beside 2, on the same cores, given twice the time";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var least = double.PositiveInfinity;
        Console.WriteLine("| Case | Score | 2 islands | Seconds | 32 islands | Seconds |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|");
        foreach (var (name, score, seconds, times) in Cases)
        {
            var (few, many) = (Best(name, score, islands: 2, seconds), Best(name, score, islands: 32, times * seconds));
            Console.WriteLine($"| `{name}` | `{score}` | {few:N0} | {seconds} | {many:N0} | {times * seconds} |");
            least = Math.Min(least, many / few);
        }

        Console.WriteLine();
        card.AtLeast("32 islands' score as a percentage of 2 islands', at worst", 100 * least, 100 * LeastShare);
        return Task.CompletedTask;
    }

    private static double Best(string name, string score, int islands, double seconds)
    {
        var (scenario, search) = (Campaigns.Read(name), Campaigns.Within(seconds));
        search.Islands = islands;
        search.Objectives.Add(scenario.Search?.Objectives ?? []);
        return Campaigns.Plan(scenario, search).Plans.Max(plan => plan.Scores[score]);
    }
}
