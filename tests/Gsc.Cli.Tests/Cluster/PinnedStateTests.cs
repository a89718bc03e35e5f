using System.Text.Json;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.V1;
using StackExchange.Redis;
using Records = System.Collections.Generic.SortedDictionary<string, System.Collections.Generic.Dictionary<string, byte[]>>;

namespace Gsc.Cli.Tests.Cluster;

/// <summary>
/// Stores as the first release left them: an ended campaign of each kind, and one that was running. Every later build
/// must open them and go on from their checkpoints. Once released, the files never change.
/// </summary>
[Collection(RealProcesses.Name)]
public sealed class PinnedStateTests
{
    private const string Database = "gsc.db";
    private const string Running = "running";

    private static readonly string Pinned = Repository.PathOf("tests/Gsc.Cli.Tests/Cluster/Format1");
    private static readonly string RedisRecords = Path.Combine(Pinned, "redis.json");

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_SQLite_database_of_format_1_is_opened_and_resumed()
    {
        using var scratch = new ScratchFolder();
        File.Copy(Path.Combine(Pinned, Database), scratch.PathOf(Database));

        await AssertResumedAsync(new ClusterOptions { DataFolder = scratch.Root }).WaitAsync(ChildProcess.Patience, Token);
    }

    [Fact]
    public async Task Redis_state_of_format_1_is_opened_and_resumed()
    {
        RealProcesses.SkipWithoutRedis();
        using var deployment = new Deployment();
        await deployment.StartRedisAsync();
        await using var redis = await ConnectionMultiplexer.ConnectAsync(deployment.RedisAddress);
        foreach (var (key, fields) in JsonSerializer.Deserialize<Records>(File.ReadAllBytes(RedisRecords)))
        {
            await redis.GetDatabase().HashSetAsync(key, [.. fields.Select(field => new HashEntry(field.Key, field.Value))]);
        }

        await AssertResumedAsync(new ClusterOptions { Redis = deployment.RedisAddress }).WaitAsync(ChildProcess.Patience, Token);
    }

    [Fact]
    public async Task A_retention_that_nobody_chose_spares_a_store_of_format_1_at_every_start()
    {
        using var scratch = new ScratchFolder();
        File.Copy(Path.Combine(Pinned, Database), scratch.PathOf(Database));

        Assert.Equal(6, await CountAfterPatrolsAsync(spares: true));
        Assert.Equal(6, await CountAfterPatrolsAsync(spares: true));
        Assert.Equal(1, await CountAfterPatrolsAsync(spares: false));

        async Task<int> CountAfterPatrolsAsync(bool spares)
        {
            var options = new ClusterOptions
            {
                DataFolder = scratch.Root,
                Retention = TimeSpan.FromSeconds(1),
                SparesInheritedStore = spares,
            };
            await using var cluster = await EmbeddedCluster.StartAsync(Wiring.Validator, options);
            for (var patrols = 0; ; patrols++)
            {
                await Task.Delay(TimeSpan.FromSeconds(2), Token);
                var count = (await cluster.Campaigns.ListAsync(new CampaignQuery(), Token)).TotalSize;
                if (count == 1 || patrols == (spares ? 1 : 60))
                {
                    return count;
                }
            }
        }
    }

    private static async Task AssertResumedAsync(ClusterOptions options)
    {
        await using var cluster = await EmbeddedCluster.StartAsync(Wiring.Validator, options);
        var campaigns = cluster.Campaigns;
        var running = await campaigns.GetAsync(CampaignNames.For(Running), Token);
        var later = await campaigns.WatchAsync(running.Name, 0, Token)
            .FirstAsync(seen => seen.Progress.Epochs != running.Progress.Epochs, Token);
        Assert.True(later.Progress.Evaluations > running.Progress.Evaluations);
        await campaigns.CancelAsync(running.Name, Token);
        await campaigns.WatchAsync(running.Name, 0, Token).LastAsync(Token);

        var stored = (await campaigns.ListAsync(new CampaignQuery(), Token)).Campaigns;
        Assert.Equal(6, stored.Length);
        foreach (var name in stored.Select(campaign => campaign.Name).Except([running.Name]))
        {
            var before = await campaigns.GetResultAsync(name, Token);
            await campaigns.ExtendAsync(name, new BudgetExtension { Evaluations = 500 }, Token);
            await campaigns.WatchAsync(name, 0, Token).LastAsync(Token);

            // A checkpoint that is misread gives plans that fail their check, which leaves a warning. The release did not
            // warn of fields with no effect.
            var after = await campaigns.GetResultAsync(name, Token);
            Assert.NotEmpty(after.Plans);
            Assert.Equal(before.Warnings, after.Warnings.Where(warning => !warning.Contains(": It has no effect, since")));
            Assert.True(after.Run is { Evaluations: 2500 } or { StopReason: StopReason.Complete });
        }
    }
}
