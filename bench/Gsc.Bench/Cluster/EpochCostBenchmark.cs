using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Campaigns.Running;
using Gsc.Grains.Hosting;
using Gsc.Grains.Islands;
using Gsc.Grains.Jobs;
using Gsc.Scheduling.Planning;
using Gsc.Search.Islands;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Bench.Cluster;

/// <summary>Epochs of one evaluation an island are all coordination: orders, calls, reports and the merging of fronts.</summary>
internal sealed class EpochCostBenchmark : IBenchmark
{
    private const int Silos = 3;
    private const int IndividualsPerIsland = 16;
    private const int Epochs = 20;

    public string Name => "epoch-cost";

    public string Summary => "What coordinating an epoch costs at 4, 64 and 512 islands, on three silos over TCP.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        using var deployment = new Deployment();
        await deployment.StartRedisAsync();
        var validator = new ScenarioValidator();
        var silos = await Task.WhenAll(Enumerable.Range(0, Silos).Select(_ =>
            EmbeddedCluster.StartAsync(validator, new ClusterOptions { Redis = deployment.RedisAddress })));

        // An ended campaign leaves the record that islands load their problem from.
        var campaigns = silos[0].Campaigns;
        var scenario = validator.Validate(Workload.Scenario(new() { Evaluations = 100 }));
        var campaign = await campaigns.CreateAsync(scenario, new CampaignRequest());
        await campaigns.WatchAsync(campaign.Name).LastAsync();
        var silo = silos[0].Services.GetRequiredService<SiloServices>();
        using var lease = await silo.Jobs.LeaseAsync(JobKey.Of(campaign), CancellationToken.None);
        var job = await lease.Job;

        Console.WriteLine("| Islands | Grains, ms | Threads, ms | Extra an island, µs | Order and report, kB | Checkpoint, kB |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
        foreach (var islands in (int[])[4, 64, 512])
        {
            // A fleet is made for a grain, whose turns never overlap.
            var turns = new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);
            await turns.StartNew(() => MeasureAsync(silo, job, islands)).Unwrap();
        }

        await Task.WhenAll(silos.Select(each => each.DisposeAsync().AsTask()));
    }

    private static async Task MeasureAsync(SiloServices silo, CompiledJob job, int islands)
    {
        var settings = new RunSettings
        {
            Islands = islands,
            Population = islands * IndividualsPerIsland,
            EpochEvaluations = 1,
            Evaluations = long.MaxValue,
        };
        var run = new SearchRun(job.Planning.Problem, job.Planning.Algorithm, settings);
        using var fleet = new IslandFleet(job.Key, silo.Grains, silo.Silos, silo.Logger);

        // The first epochs fill the populations, and warm the compiler up.
        await TimeAsync(run, OnGrainsAsync, epochs: IndividualsPerIsland + (2000 / islands));
        var twin = job.Planning.Resume(run.ToBytes());
        var (onGrains, bare) = (await TimeAsync(run, OnGrainsAsync, Epochs), await TimeAsync(twin, OnThreadsAsync, Epochs));

        var order = run.NextOrders()[0];
        var wireBytes = order.ToBytes().Length + job.Planning.RunEpoch(order, default).ToBytes().Length;
        Console.WriteLine(
            $"| {islands} | {onGrains:0.0} | {bare:0.0} | {(onGrains - bare) * 1000 / islands:0} "
            + $"| {wireBytes / 1e3:0.0} | {run.ToBytes().Length / 1e3:0} |");

        async Task<EpochReport[]> OnGrainsAsync(IReadOnlyList<EpochOrder> orders) =>
            (await fleet.RunEpochAsync(orders, default, default)).Reports;

        Task<EpochReport[]> OnThreadsAsync(IReadOnlyList<EpochOrder> orders) =>
            Task.FromResult(orders.AsParallel().Select(each => job.Planning.RunEpoch(each, default)).ToArray());
    }

    /// <returns>The median epoch's milliseconds.</returns>
    private static async Task<double> TimeAsync(
        SearchRun run, Func<IReadOnlyList<EpochOrder>, Task<EpochReport[]>> runEpoch, int epochs)
    {
        var milliseconds = new List<double>();
        while (milliseconds.Count < epochs)
        {
            var clock = Stopwatch.StartNew();
            run.Absorb(await runEpoch(run.NextOrders()), clock.Elapsed);
            milliseconds.Add(clock.Elapsed.TotalMilliseconds);
        }

        return milliseconds.Percentile(50);
    }
}
