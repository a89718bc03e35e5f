using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;
using static Gsc.Cli.Tests.Cluster.RealProcesses;

namespace Gsc.Cli.Tests.Cluster;

/// <summary>From the last release's own build, which RELEASED_GSC names, to this one and back.</summary>
[Collection(Name), Trait(Speed, Slow)]
public sealed class UpgradeTests
{
    private const long Evaluations = 400_000;

    private static readonly string Released = Environment.GetEnvironmentVariable("RELEASED_GSC");

    [Theory, InlineData("Redis"), InlineData("SQLite")]
    public async Task Open_work_finishes_and_results_read_the_same_and_the_backup_rolls_back(string store)
    {
        Assert.SkipWhen(Released is null, "Needs RELEASED_GSC, which .ci/steps/30-slow-tests builds and sets.");
        using var server = Deploy(needsRedis: store == "Redis");
        Func<Task> start = store == "Redis" ? server.StartRedisServerAsync : server.StartSqliteServerAsync;
        var (client, current, released) = (server.Client, server.Command, new[] { "dotnet", Released });
        server.Command = released;
        await start();
        var ended = await client.RunAsync(Workload.Fleet(300, days: 1));
        var result = await client.GetResultAsync(ended.Name, Patiently());
        var sweep = await server.Sweeps.CreateAsync(new() { Sweep = Workload.Sweep(rows: 4, Evaluations / 8) }, Patiently());
        await server.Sweeps.WatchAsync(sweep.Name, Patiently()).FirstAsync(run => run.DoneRows > 0, Patiently());
        var open = await client.StartAsync(Workload.Scenario(new() { Evaluations = Evaluations, Islands = 2 }));

        // A second server would join the first on Redis, and finds SQLite's folder in use.
        server.Front.Freeze();
        await Manual.BackUpAsync(server, store);
        server.Front.Thaw();
        server.Command = current;
        await AssertRefusedAsync(store == "Redis" ? "Silos of stored format 1 are running" : "Another gsc");
        server.Front.Kill();
        await Manual.RestoreAsync(server, store);
        await start();

        await server.Front.WaitForTextAsync($"{open.Name} runs on this silo");
        Assert.Equal((CampaignState.Succeeded, Evaluations), await OutcomeAsync(open.Name));
        Assert.Equal(4, (await server.Sweeps.WatchAsync(sweep.Name, Patiently()).LastAsync(Patiently())).DoneRows);
        Assert.Equal(result, await client.GetResultAsync(ended.Name, Patiently()));
        Assert.NotEmpty((await client.ExportAsync(ended.Name, ExportFormat.Html, 1, Patiently())).Data);
        Assert.Equal([open.Name, ended.Name], (await client.PageAsync(new())).Campaigns.Select(campaign => campaign.Name));
        Assert.Equal(4, (await client.PageAsync(new() { Parent = sweep.Name })).TotalSize);
        Assert.Equal(1, (await server.Sweeps.ListAsync(new(), Patiently())).TotalSize);

        server.Front.Kill();
        server.Command = released;
        await AssertRefusedAsync("The stored data has format 2");
        await Manual.RestoreAsync(server, store);
        await start();
        Assert.Equal(result, await client.GetResultAsync(ended.Name, Patiently()));

        async Task<(CampaignState, long)> OutcomeAsync(string name) =>
            ((await client.EndOfAsync(name)).State, (await client.GetResultAsync(name, Patiently())).Run.Evaluations);

        async Task AssertRefusedAsync(string reason)
        {
            string[] flags = store == "Redis" ? ["--redis", server.RedisAddress] : ["--data", server.Folder];
            var (refused, ready) = server.Serve([.. flags, "--grpc-port", "0", "--silo-port", "0"]);
            await Assert.ThrowsAsync<InvalidOperationException>(() => ready);
            Assert.Contains(reason, (await refused.WaitForExitAsync()).Expect(3).Errors);
        }
    }
}
