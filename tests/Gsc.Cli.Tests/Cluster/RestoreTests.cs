using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;
using static Gsc.Cli.Tests.Cluster.RealProcesses;

namespace Gsc.Cli.Tests.Cluster;

[Collection(Name), Trait(Speed, Slow)]
public sealed class RestoreTests
{
    [Fact]
    public async Task Silos_leave_an_emptied_store_and_the_gateway_finds_their_successor()
    {
        using var cluster = Deploy();
        await cluster.StartClusterAsync(silos: 2);
        await cluster.Client.StartAsync(Workload.Endless(islands: 2));

        await cluster.AskRedisAsync("FLUSHALL");

        foreach (var silo in cluster.Silos.Values)
        {
            Assert.Contains("emptied, or restored", (await silo.WaitForExitAsync()).Expect(3).Errors);
        }

        await cluster.StartClusterAsync(silos: 1);
        Assert.Equal(CampaignState.Succeeded, (await cluster.Client.RunAsync(Workload.Quick())).State);
    }

    [Theory, InlineData("Redis"), InlineData("SQLite")]
    public async Task The_documented_commands_back_up_and_restore(string store)
    {
        using var server = Deploy(needsRedis: store == "Redis");
        Func<Task> start = store == "Redis" ? server.StartRedisServerAsync : server.StartSqliteServerAsync;
        await start();
        var client = server.Client;
        var ended = await client.RunAsync(Workload.Quick());
        var result = await client.GetResultAsync(ended.Name, Patiently());
        var running = await client.StartAsync(Workload.Endless(islands: 1));

        await Manual.BackUpAsync(server, store);
        await client.DeleteAsync(ended.Name, Patiently());
        await client.CancelAsync(running.Name, Patiently());
        await client.RunAsync(Workload.Quick());
        server.Front.Kill();
        await Manual.RestoreAsync(server, store);
        await start();

        Assert.Equal([running.Name, ended.Name], (await client.PageAsync(new())).Campaigns.Select(campaign => campaign.Name));
        Assert.Equal(result, await client.GetResultAsync(ended.Name, Patiently()));
        Assert.Equal(CampaignState.Running, (await client.AdvanceAsync(running.Name)).State);
    }

    [Fact]
    public async Task A_silo_that_is_left_running_through_a_restore_stops_though_the_backup_lists_it()
    {
        using var cluster = Deploy();
        await cluster.StartClusterAsync(silos: 1);
        var listed = cluster.Silos.Values.Single();
        await Manual.BackUpAsync(cluster, "Redis");
        await cluster.StartSiloAsync();

        await Manual.RestoreAsync(cluster, "Redis");
        await cluster.StartRedisAsync();

        (await listed.WaitForExitAsync()).Expect(3);
    }
}
