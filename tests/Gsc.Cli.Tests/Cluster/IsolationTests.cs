using Grpc.Core;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;
using static Gsc.Cli.Tests.Cluster.RealProcesses;

namespace Gsc.Cli.Tests.Cluster;

/// <summary>One campaign, one crowd of viewers or a long history must not hurt the rest.</summary>
[Collection(Name), Trait(Speed, Slow)]
public sealed class IsolationTests
{
    [Fact]
    public async Task A_campaign_that_kills_three_silos_fails_and_its_neighbour_goes_on()
    {
        using var server = Deploy();
        await server.StartRedisServerAsync();
        var client = server.Client;
        var neighbour = await client.StartAsync(Workload.Endless(islands: 1));
        var poison = await client.CreateAsync(Workload.Fleet(200, days: 1, new() { Algorithm = "exact" }), Patiently());

        // As the kernel does to a process that outgrows its container.
        for (var deaths = 0; deaths < 3; deaths++)
        {
            await server.Front.WaitForTextAsync($"{poison.Name} runs on this silo");
            await client.AdvanceAsync(neighbour.Name);
            poison = await client.GetAsync(poison.Name, Patiently());
            server.Front.Kill();
            await server.StartRedisServerAsync();
        }

        var failed = await client.UntilAsync(poison.Name, seen => seen.Error is not null || seen.Sequence > poison.Sequence + 1);
        Assert.Equal(CampaignState.Failed, failed.State);
        Assert.Contains("memory", failed.Error.Message);
        Assert.Equal(CampaignState.Running, (await client.AdvanceAsync(neighbour.Name)).State);

        (await ChildProcess.RunGscAsync(["campaigns", "retry", poison.Name, "--server", server.Address])).Expect(0);
        await server.Front.WaitForTextAsync($"{poison.Name} runs on this silo");
    }

    [Fact]
    public async Task Campaigns_that_do_not_fit_together_queue_and_one_that_never_fits_is_refused()
    {
        using var server = Deploy();
        server.Variables["DOTNET_GCHeapHardLimit"] = $"{200 << 20:x}";
        await server.StartRedisServerAsync();
        var client = server.Client;

        var all = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => client.RunAsync(Workload.Fleet(1000, days: 2))));
        var refusal = await Assert.ThrowsAsync<RpcException>(
            () => client.CreateAsync(Workload.Fleet(6000, days: 7), Patiently()));

        Assert.All(all, campaign => Assert.Equal((CampaignState.Succeeded, null), (campaign.State, campaign.Error)));
        Assert.Equal(StatusCode.InvalidArgument, refusal.StatusCode);
        Assert.Contains("GiB of memory", refusal.Status.Detail);
    }

    [Fact]
    public async Task Values_larger_than_Redis_takes_at_once_are_stored_and_one_that_never_fits_fails_its_campaign()
    {
        using var server = Deploy();
        await server.StartRedisServerAsync();
        await server.AskRedisAsync("CONFIG", "SET", "proto-max-bulk-len", "1mb");
        var client = server.Client;

        var large = await client.RunAsync(Workload.Fleet(500, days: 1));
        Assert.NotEmpty((await client.GetResultAsync(large.Name, Patiently())).Plans);
        await client.DeleteAsync(large.Name, Patiently());

        await server.AskRedisAsync("CONFIG", "SET", "maxmemory", "6mb");
        var tooLarge = await client.RunAsync(Workload.Fleet(2000, days: 2));

        Assert.Contains("The store refused a value of", tooLarge.Error.Message);
        Assert.Equal(CampaignState.Succeeded, (await client.RunAsync(Workload.Quick())).State);
    }

    [Fact]
    public async Task Sixteen_viewers_read_a_campaign_about_as_often_as_one()
    {
        using var cluster = Deploy();
        await cluster.StartClusterAsync(silos: 1);

        var (alone, crowd) = (await BytesToViewAsync(viewers: 1), await BytesToViewAsync(viewers: 16));

        Assert.InRange(crowd, alone / 2, 3 * alone);

        async Task<long> BytesToViewAsync(int viewers)
        {
            var name = (await cluster.Client.RunAsync(Workload.Fleet(500, days: 1))).Name;
            var before = await cluster.RedisFigureAsync("total_net_output_bytes");
            var views = await Task.WhenAll(Enumerable.Range(0, viewers).Select(i =>
                cluster.GetAsync(
                    cluster.Front, i % 2 == 0 ? $"/web/{name}/plans" : $"/v1/{name}:export?format=EXPORT_FORMAT_HTML")));
            Assert.All(views, view => Assert.Equal(200, view.Status));
            return await cluster.RedisFigureAsync("total_net_output_bytes") - before;
        }
    }

    [Fact]
    public async Task A_page_of_a_long_history_reads_little_more_than_itself()
    {
        const int Count = 20_000;
        using var server = Deploy();
        await server.StartRedisAsync();
        await History.FillRedisAsync(server, Count);
        await server.StartRedisServerAsync();
        server.Front.Kill();

        var before = await server.RedisFigureAsync("total_net_output_bytes");
        await server.StartRedisServerAsync();
        var first = await server.Client.PageAsync(new());
        var second = await server.Client.PageAsync(new() { PageToken = first.NextPageToken });
        var failed = await server.Client.PageAsync(new() { States = { CampaignState.Failed } });
        var bytes = await server.RedisFigureAsync("total_net_output_bytes") - before;
        var named = await server.Client.PageAsync(new() { DisplayName = "WEEK 123" });

        Assert.InRange(bytes, 0, 500_000);
        Assert.Equal((Count, Count / 1000, 111), (first.TotalSize, failed.TotalSize, named.TotalSize));
        Assert.Equal(
            Enumerable.Range(1, 100).Select(age => $"week {Count - age}"),
            first.Campaigns.Concat(second.Campaigns).Select(campaign => campaign.DisplayName));
    }
}
