using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;

namespace Gsc.Bench.Cluster;

internal sealed class CrowdBenchmark : IBenchmark
{
    private const int Campaigns = 200;

    public string Name => "crowd";

    public string Summary =>
        "Waves of 200 campaigns at once on one SQLite server, and its memory. Takes the waves, by default 8.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var waves = int.Parse(options.FirstOrDefault("8"));
        using var server = new Deployment();
        await server.StartSqliteServerAsync();

        Console.WriteLine("| Wave | Seconds | Resident MB |\n|--:|--:|--:|");
        var (succeeded, megabytes) = (0, new List<double>());
        for (var wave = 1; wave <= waves; wave++)
        {
            var clock = Stopwatch.StartNew();
            var ended = await Task.WhenAll(Enumerable.Range(1, Campaigns).Select(RunCampaignAsync));
            succeeded += ended.Count(campaign => campaign.State == CampaignState.Succeeded);
            megabytes.Add(server.Front!.ResidentBytes / 1e6);
            Console.WriteLine($"| {wave} | {clock.Elapsed.TotalSeconds:0.0} | {megabytes[^1]:0} |");
        }

        Console.WriteLine();
        card.AtLeast("campaigns that succeeded", succeeded, waves * Campaigns);
        var (earlier, later) = (megabytes.Take(waves / 2).Max(), megabytes.Skip(waves / 2).Max());
        card.AtMost("most memory in the later waves over the earlier", later / earlier, 1.25);

        async Task<Campaign> RunCampaignAsync(int seed)
        {
            var campaign = await server.Client.CreateAsync(Workload.Scenario(new() { Evaluations = 2000, Seed = seed }));
            return await server.Client.WaitAsync(campaign.Name);
        }
    }
}
