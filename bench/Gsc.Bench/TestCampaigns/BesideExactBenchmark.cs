using Gsc.Bench.Networks;
using Gsc.V1;

namespace Gsc.Bench.TestCampaigns;

/// <summary>The default search and CP-SAT, on one objective at a time and for equal time.</summary>
internal sealed class BesideExactBenchmark : IBenchmark
{
    // The default gives up early where it has stopped improving, which can only count against it.
    private const long Patience = 600_000;

    private static readonly string[] Cases = ["campaign-galileo", "campaign-galileo-long", "campaign-gnss"];
    private static readonly string[] Objectives = ["cost", "spanHours"];

    public string Name => "tests-exact";

    public string Summary => "The default search beside CP-SAT on test campaigns (options: the seconds; 1 10 60)";

    public Task RunAsync(Scorecard card, string[] options)
    {
        double[] limits = options.Length > 0 ? Array.ConvertAll(options, double.Parse) : [1, 10, 60];
        var behind = 0;

        // Neither side should pay for compiling its code in the first second that is measured.
        Run(Campaigns.Read(Cases[0]), "nsga3", Objectives[0], seconds: 1);
        Run(Campaigns.Read(Cases[0]), "exact", Objectives[0], seconds: 1);

        Console.WriteLine("| Case | Objective | Seconds | Default | CP-SAT | CP-SAT's bound |\n|---|---|--:|--:|--:|--:|");
        foreach (var (name, scenario) in Cases.Select(name => (name, Campaigns.Read(name))))
        {
            foreach (var (objective, seconds) in Objectives.SelectMany(_ => limits, (objective, seconds) => (objective, seconds)))
            {
                var (ours, _) = Run(scenario, "nsga3", objective, seconds);
                var (theirs, bound) = Run(scenario, "exact", objective, seconds);
                behind += theirs < (ours ?? double.PositiveInfinity) - 1e-9 ? 1 : 0;
                Console.WriteLine($"| `{name}` | `{objective}` | {seconds} | {Show(ours)} | {Show(theirs)} | {Show(bound)} |");
            }
        }

        Console.WriteLine();
        card.AtMost("rows in which the default is behind", behind, 0);
        return Task.CompletedTask;
    }

    private static string Show(double? value) => value is null ? "none" : $"{value:#,0.##}";

    private static (double? Best, double? Bound) Run(Scenario scenario, string algorithm, string objective, double seconds)
    {
        var search = Campaigns.Within(seconds);
        (search.Alternatives, search.Stagnation) = (0, Patience);
        search.Use(algorithm);
        search.Objectives.Add(objective);
        var result = Campaigns.Plan(scenario, search);
        return (result.Plans.FirstOrDefault()?.Scores[objective],
            result.Bounds.FirstOrDefault(bound => bound.Score == objective)?.Value);
    }
}
