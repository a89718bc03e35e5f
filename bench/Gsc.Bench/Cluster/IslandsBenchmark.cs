using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Bench.Cluster;

internal sealed class IslandsBenchmark : IBenchmark
{
    private const int Rounds = 3;
    private const long EvaluationsPerIsland = 200_000;

    public string Name => "islands";

    public string Summary => "Two islands against one, and grains against bare threads.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var validator = new ScenarioValidator();
        await using var cluster = await EmbeddedCluster.StartAsync(validator);
        (string Name, int Islands, Func<ValidScenario, Task<Result>> Plan)[] ways =
        [
            ("1 island on grains", 1, scenario => PlanAsync(cluster.Campaigns, scenario)),
            ("2 islands on grains", 2, scenario => PlanAsync(cluster.Campaigns, scenario)),
            ("2 islands on bare threads", 2, scenario => Task.FromResult(LocalPlanner.Plan(scenario))),
            ("2 separate runs of 1 island at once: what two cores can give", 1, PlanTwiceAsync),
        ];

        // The ways take turns, so that a passing load falls on all alike. Round 0 warms the compiler up.
        var rates = Array.ConvertAll(ways, _ => new List<double>());
        for (var round = 0; round <= Rounds; round++)
        {
            foreach (var (way, (_, islands, plan)) in ways.Index())
            {
                var search = new SearchSettings { Islands = islands, Evaluations = EvaluationsPerIsland * islands };
                var scenario = validator.Validate(Workload.Scenario(search));
                var clock = Stopwatch.StartNew();
                rates[way].Add((await plan(scenario)).Run.Evaluations / clock.Elapsed.TotalSeconds);
            }
        }

        var medians = Array.ConvertAll(rates, samples => samples.Skip(1).Percentile(50));
        Console.WriteLine($"| From scenario to result, median of {Rounds} | Evaluations a second |\n|---|--:|");
        Array.ForEach([.. ways.Zip(medians)], row => Console.WriteLine($"| {row.First.Name} | {row.Second:N0} |"));
        Console.WriteLine();
        card.AtLeast("two islands over one", medians[1] / medians[0], 1.8);
        card.AtLeast("grains over bare threads", medians[1] / medians[2], 0.9);
    }

    private static async Task<Result> PlanTwiceAsync(ValidScenario scenario)
    {
        var results = await Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Task.Run(() => LocalPlanner.Plan(scenario))));
        return new Result { Run = new Run { Evaluations = results.Sum(result => result.Run.Evaluations) } };
    }

    private static async Task<Result> PlanAsync(ICampaigns campaigns, ValidScenario scenario)
    {
        var name = (await campaigns.CreateAsync(scenario, new CampaignRequest())).Name;
        await campaigns.WatchAsync(name).LastAsync();
        return await campaigns.GetResultAsync(name);
    }
}
