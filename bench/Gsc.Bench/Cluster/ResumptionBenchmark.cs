using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Bench.Cluster;

internal sealed class ResumptionBenchmark : IBenchmark
{
    public string Name => "resumption";

    public string Summary => "Seconds until a campaign goes on, after each kind of failure. Takes words to pick some.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        foreach (var disturbance in Disturbance.All.Where(candidate => options.All(candidate.Name.Contains)))
        {
            card.AtMost($"seconds to resume after {disturbance.Name}", (await MeasureAsync(disturbance)).TotalSeconds, 15);
        }
    }

    /// <summary>Until a client sees two new checkpoints, since the first may have been under way when the blow fell.</summary>
    private static async Task<TimeSpan> MeasureAsync(Disturbance disturbance)
    {
        using var deployment = new Deployment();
        await disturbance.DeployAsync(deployment);
        var client = deployment.Client;
        var name = (await client.CreateAsync(Workload.Endless())).Name;
        await disturbance.StrikeAsync(deployment, (await client.WatchAsync(name).FirstAsync(disturbance.IsDue)).Progress);

        var clock = Stopwatch.StartNew();
        using var patience = new CancellationTokenSource(ChildProcess.Patience);
        await client.WatchAsync(name).DistinctBy(campaign => campaign.Progress.Epochs).ElementAtAsync(2, patience.Token);
        return clock.Elapsed;
    }
}
