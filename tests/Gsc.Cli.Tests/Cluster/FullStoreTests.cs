using Grpc.Core;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;
using static Gsc.Cli.Tests.Cluster.RealProcesses;

namespace Gsc.Cli.Tests.Cluster;

[Collection(Name), Trait(Speed, Slow)]
public sealed class FullStoreTests
{
    [Fact]
    public async Task A_full_Redis_shows_serves_takes_a_restart_and_gets_room_from_a_deletion()
    {
        using var server = Deploy();
        server.Variables["GSC_PROMETHEUS"] = "true";
        await server.StartRedisServerAsync();
        var client = server.Client;
        var large = await client.RunAsync(Workload.Fleet(1000, days: 2));
        var running = await client.StartAsync(Workload.Endless(islands: 1));

        await server.AskRedisAsync("CONFIG", "SET", "maxmemory", "4mb");
        await AssertFullAsync(server, large.Name);
        server.Front.Kill();
        await server.StartRedisServerAsync();
        await client.CancelAsync(running.Name, Patiently());

        Assert.Equal(CampaignState.Cancelled, (await client.EndOfAsync(running.Name)).State);
        Assert.NotEmpty((await client.GetResultAsync(running.Name, Patiently())).Plans);
        await client.DeleteAsync(large.Name, Patiently());
        await AssertHasRoomAsync(server);
    }

    [Fact]
    public async Task A_full_disk_shows_serves_and_gets_room_from_a_deletion_and_from_retention()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs a POSIX shell, to limit the size of files.");
        using var server = Deploy(needsRedis: false);

        // No file may pass 8 MiB. The runtime's own mapping of code is a file too, unless it is turned off.
        server.Command = ["bash", "-c", "trap '' XFSZ; ulimit -f 8192; exec \"$@\"", "bash", .. server.Command];
        (server.Variables["DOTNET_EnableWriteXorExecute"], server.Variables["GSC_PROMETHEUS"]) = ("0", "true");
        await server.StartSqliteServerAsync();
        var ended = await FillAsync(server);

        await AssertFullAsync(server, ended[0]);
        await Task.WhenAll(ended[1..].Select(name => server.Client.DeleteAsync(name, Patiently())));
        await AssertHasRoomAsync(server);

        await FillAsync(server);
        server.Front.Kill();
        server.Variables["GSC_RETENTION"] = "1s";
        await server.StartSqliteServerAsync();
        await server.Front.WaitForTextAsync($"retention deleted {ended[0]}");
        await server.Front.WaitUntilAsync(async () => (await server.GetAsync(server.Front, "/readyz")).Status == 200);
    }

    /// <returns>The campaigns that it took.</returns>
    private static async Task<List<string>> FillAsync(Deployment server)
    {
        var ended = new List<string>();
        while (ended.Count < 100 && (await server.GetAsync(server.Front, "/readyz")).Status == 200)
        {
            ended.Add((await server.Client.RunAsync(Workload.Fleet(100, days: 1))).Name);
        }

        return ended;
    }

    private static async Task AssertFullAsync(Deployment server, string ended)
    {
        var readiness = await server.GetAsync(server.Front, "/readyz");
        Assert.Equal(503, readiness.Status);
        Assert.StartsWith("The store is full.", readiness.Text);
        Assert.Equal(200, (await server.GetAsync(server.Front, "/readyz?exclude=store-full")).Status);

        var refusal = await Assert.ThrowsAsync<RpcException>(() => server.Client.CreateAsync(Workload.Quick(), Patiently()));
        Assert.Equal((StatusCode.ResourceExhausted, readiness.Text.Trim()), (refusal.StatusCode, refusal.Status.Detail));
        Assert.NotEmpty((await server.Client.GetResultAsync(ended, Patiently())).Plans);
        await server.Front.WaitUntilAsync(async () => (await server.GetAsync(server.Front, "/metrics")).Text.Split('\n')
            .Any(line => line.StartsWith("gsc_store_full", StringComparison.Ordinal) && line.Split(' ')[1] == "1"));
    }

    private static async Task AssertHasRoomAsync(Deployment server)
    {
        await server.Front.WaitUntilAsync(async () => (await server.GetAsync(server.Front, "/readyz")).Status == 200);
        Assert.Equal(CampaignState.Succeeded, (await server.Client.RunAsync(Workload.Quick())).State);
    }
}
