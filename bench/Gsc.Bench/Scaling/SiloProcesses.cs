using System.Diagnostics;
using Gsc.Cli;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Campaigns.Running;
using Gsc.Grains.Hosting;
using Gsc.Grains.Islands;
using Gsc.Grains.Jobs;
using Gsc.Scheduling.Planning;
using Gsc.Search.Algorithms;
using Gsc.Search.Cooperation;
using Gsc.Search.Islands;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Bench.Scaling;

/// <param name="Time">By the wall clock, from the first order to the last merge.</param>
/// <param name="Messages">What it takes to send all the orders to the silos, and get their reports back.</param>
internal sealed record ClusterRun(SearchRun Run, TimeSpan Time, TimeSpan Messages);

/// <summary>
/// Runs every island in a <c>gsc serve</c> process on Redis. This process is one more silo, which does only what a campaign's
/// grain does, so that it can time each epoch.
/// </summary>
internal sealed class SiloProcesses(PlanningJob job, IslandFleet fleet)
{
    /// <summary>Each has one thread for islands.</summary>
    public const int Count = 2;

    /// <summary>Starts the processes, and ends them when the work is done.</summary>
    public static async Task<T> UseAsync<T>(Scenario scenario, PlanningJob job, Func<SiloProcesses, Task<T>> work)
    {
        using var deployment = new Deployment();
        await deployment.StartRedisAsync();
        await Task.WhenAll(Enumerable.Range(0, Count).Select(_ => deployment.StartSiloAsync(threads: 1)));
        await using var own =
            await EmbeddedCluster.StartAsync(Wiring.Validator, new ClusterOptions { Redis = deployment.RedisAddress });

        // An ended campaign leaves the record that islands load their problem from.
        var brief = new Scenario(scenario) { Search = new SearchSettings(job.Settings) { Evaluations = 1 } };
        var campaign = await own.Campaigns.CreateAsync(Wiring.Validator.Validate(brief), new CampaignRequest());
        await own.Campaigns.WatchAsync(campaign.Name).LastAsync();

        var silo = own.Services.GetRequiredService<SiloServices>();
        var all = own.Services.GetRequiredService<IClusterMembershipService>().CurrentSnapshot;
        var others = new ClusterMembershipSnapshot(all.Members.Remove(silo.Silos.Local), all.Version);
        using var fleet =
            new IslandFleet(JobKey.Of(campaign), silo.Grains, new SiloChooser(silo.Silos.Local, () => others), silo.Logger);
        return await work(new SiloProcesses(job, fleet));
    }

    // A fleet is made for a grain, whose turns never overlap.
    public Task<ClusterRun> RunAsync(RunSettings settings) =>
        new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler)
            .StartNew(() => RunInTurnsAsync(new SearchRun(job.Problem, job.Algorithm, settings))).Unwrap();

    private async Task<ClusterRun> RunInTurnsAsync(SearchRun run)
    {
        var (messages, clock) = (TimeSpan.Zero, Stopwatch.StartNew());
        while (run.NextOrders() is [_, ..] orders)
        {
            var (reports, runningTime) = await fleet.RunEpochAsync(orders, default, default);
            run.Absorb(reports, runningTime);
            clock.Stop();
            messages += await TimeMessagesAsync(orders, reports);
            clock.Start();
        }

        return new ClusterRun(run, clock.Elapsed, messages);
    }

    /// <summary>
    /// Repeats an epoch with no search in it. All of that counts as serial, though many silos would share their part of it.
    /// </summary>
    private async Task<TimeSpan> TimeMessagesAsync(IReadOnlyList<EpochOrder> orders, EpochReport[] reports)
    {
        List<EpochOrder> echoes = [.. orders.Zip(reports, Echo)];
        var clock = Stopwatch.StartNew();
        await fleet.RunEpochAsync(echoes, default, default);
        return clock.Elapsed;
    }

    /// <summary>
    /// An island with a region and no allowance sends its state straight back. So with the real report's plans as its state,
    /// about as much travels each way as in the real epoch.
    /// </summary>
    private static EpochOrder Echo(EpochOrder order, EpochReport report) => order with
    {
        Allowance = 0,
        IsHeadStart = false,
        Walk = new WalkOrder([], order.Walk?.Region ?? new Region([], []), IsWhole: false, []),
        State = report.Walk is { } walk ? new IslandState([walk.Position], []) : report.State,
    };
}
