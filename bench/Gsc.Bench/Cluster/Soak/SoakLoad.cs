using System.Collections.Concurrent;
using Grpc.Core;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;

namespace Gsc.Bench.Cluster.Soak;

/// <summary>Keeps one campaign of each of a few scenarios open, and one sweep, and remembers all that was acknowledged.</summary>
internal sealed class SoakLoad(Deployment cluster)
{
    private static readonly Sweep Sweep = Workload.Sweep(rows: 4, evaluations: 20_000);

    // The last one's passes are stored in several chunks.
    private static readonly Scenario[] Scenarios =
    [
        Workload.Quick(),
        Workload.Scenario(new() { Evaluations = 150_000, Islands = 4 }),
        Workload.Fleet(satellites: 300, days: 1, new() { Evaluations = 20_000, Islands = 2, MaxPlans = 2 }),
    ];

    private readonly ConcurrentQueue<(string Name, Result Expected)> _campaigns = [];
    private readonly ConcurrentQueue<string> _sweeps = [];
    private readonly List<Result> _undisturbed = [];
    private readonly List<Result> _undisturbedRows = [];

    public int Campaigns => _campaigns.Count;

    public int Sweeps => _sweeps.Count;

    /// <summary>Makes the undisturbed runs.</summary>
    public static async Task<SoakLoad> PrepareAsync(Deployment cluster)
    {
        var (load, client) = (new SoakLoad(cluster), cluster.Client);
        foreach (var scenario in Scenarios)
        {
            load._undisturbed.Add(await client.GetResultAsync((await client.RunAsync(scenario)).Name));
        }

        var sweep = await cluster.Sweeps.CreateAsync(new() { Sweep = Sweep });
        await cluster.Sweeps.WatchAsync(sweep.Name).LastAsync();
        foreach (var row in (await cluster.Sweeps.GetResultAsync(sweep.Name)).Rows)
        {
            load._undisturbedRows.Add(await client.GetResultAsync(row.Campaign));
        }

        return load;
    }

    /// <summary>Ends once what was open at the stop has ended, or with the first call that fails.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        var campaigns =
            Scenarios.Zip(_undisturbed, (scenario, expected) => RepeatAsync(() => RunAsync(scenario, expected), stop));
        await foreach (var ended in Task.WhenEach([RepeatAsync(RunSweepAsync, stop), .. campaigns]))
        {
            await ended;
        }
    }

    public async Task<(int Lost, int Different)> AuditAsync()
    {
        var all = _campaigns.ToList();
        foreach (var sweep in _sweeps)
        {
            all.AddRange((await cluster.Sweeps.GetResultAsync(sweep)).Rows.Select(row => row.Campaign).Zip(_undisturbedRows));
        }

        var succeeded = new ListCampaignsRequest { Parent = "-", States = { CampaignState.Succeeded }, PageSize = 1000 };
        var listed = await cluster.Client.ListAsync(succeeded).Select(campaign => campaign.Name).ToHashSetAsync();
        var different = 0;
        foreach (var (name, expected) in all.Where(campaign => listed.Contains(campaign.Name)))
        {
            different += (await cluster.Client.GetResultAsync(name)).Plans.Equals(expected.Plans) ? 0 : 1;
        }

        return (all.Count(campaign => !listed.Contains(campaign.Name)), different);
    }

    private static async Task RepeatAsync(Func<Task> work, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                await work();
            }
            catch (RpcException refusal) when (refusal.StatusCode == StatusCode.ResourceExhausted)
            {
                // The store is full, and nothing was acknowledged.
            }

            await Task.Delay(500, CancellationToken.None);
        }
    }

    private async Task RunAsync(Scenario scenario, Result expected)
    {
        var name = (await cluster.Client.CreateAsync(scenario)).Name;
        _campaigns.Enqueue((name, expected));
        await cluster.Client.WaitAsync(name);
    }

    private async Task RunSweepAsync()
    {
        var name = (await cluster.Sweeps.CreateAsync(new() { Sweep = Sweep })).Name;
        _sweeps.Enqueue(name);
        await cluster.Sweeps.WatchAsync(name).LastAsync();
    }
}
