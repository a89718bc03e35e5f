using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Bench.Cluster.Soak;

/// <summary>The seed fixes the faults, their victims and their lengths. What they interrupt is left to chance.</summary>
internal sealed class SoakBenchmark : IBenchmark
{
    public string Name => "soak";

    public string Summary => "300 random faults under campaigns and sweeps. Takes another count, and then a seed.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var count = options is [var faults, ..] ? int.Parse(faults) : 300;
        var random = new Random(options is [_, var seed] ? int.Parse(seed) : 1);
        using var cluster = new Deployment();
        try
        {
            await SoakAsync(card, cluster, count, random);
        }
        finally
        {
            Directory.CreateDirectory("artifacts");
            await File.WriteAllTextAsync("artifacts/soak.log", cluster.Logs);
        }
    }

    private static async Task SoakAsync(Scorecard card, Deployment cluster, int count, Random random)
    {
        await cluster.StartClusterAsync(Fault.Silos);
        var load = await SoakLoad.PrepareAsync(cluster);
        using var enough = new CancellationTokenSource();
        var (clock, working) = (Stopwatch.StartNew(), load.RunAsync(enough.Token));
        var struck = new List<(string Name, TimeSpan Took)>();
        while (struck.Count < count && !working.IsCompleted)
        {
            var (fault, start) = (Fault.All[random.Next(Fault.All.Count)], clock.Elapsed);
            Console.Error.WriteLine($"{struck.Count + 1}: {fault.Name}, {start.TotalSeconds:0} s in");
            await fault.StrikeAsync(cluster, random);
            await AwaitRecoveryAsync(cluster);
            struck.Add((fault.Name, clock.Elapsed - start));
        }

        await enough.CancelAsync();
        await working;
        var (lost, different) = await load.AuditAsync();

        Console.WriteLine("| Fault | Times | Mean seconds, with the recovery |\n|---|---|---|");
        foreach (var kind in struck.GroupBy(fault => fault.Name).OrderBy(kind => kind.Key, StringComparer.Ordinal))
        {
            Console.WriteLine($"| {kind.Key} | {kind.Count()} | {kind.Average(fault => fault.Took.TotalSeconds):0.0} |");
        }

        Console.WriteLine($"\n{load.Campaigns} campaigns, {load.Sweeps} sweeps, {clock.Elapsed.TotalMinutes:0.0} minutes.");
        card.AtLeast("faults", struck.Count, count);
        card.AtMost("acknowledged campaigns and rows that were lost", lost, 0);
        card.AtMost("campaigns and rows whose plans differ from the undisturbed run's", different, 0);
    }

    /// <summary>Three silos lost with no progress fail a campaign by design, so the next fault waits for some.</summary>
    private static async Task AwaitRecoveryAsync(Deployment cluster)
    {
        await cluster.StartClusterAsync(Fault.Silos);
        var open = new V1.ListCampaignsRequest { Parent = "-", States = { V1.CampaignState.Queued, V1.CampaignState.Running } };
        await cluster.Front!.WaitUntilAsync(async () =>
        {
            // A silo that has thawed may only now find itself voted out.
            await cluster.StartClusterAsync(Fault.Silos);
            var since = DateTime.UtcNow - TimeSpan.FromSeconds(3);
            return await cluster.Client.ListAsync(open).AllAsync(campaign => campaign.Attempts.Count <= 1)
                && await cluster.Client.ListAsync(open).AnyAsync(campaign => campaign.UpdateTime.ToDateTime() > since);
        });
    }
}
