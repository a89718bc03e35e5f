using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Grains.Tests.TestCluster;

namespace Gsc.Grains.Tests.Campaigns;

public sealed class DurabilityTests
{
    private static readonly ValidScenario Scenario = Scenarios.Of(new SearchSettings { Evaluations = 100_000, Islands = 2 });
    private static readonly Lazy<Result> Undisturbed = new(() => LocalPlanner.Plan(Scenario));

    [Fact]
    public async Task While_the_store_is_down_new_work_is_refused_and_old_work_waits()
    {
        var store = new FailingStore(failsAfterWriting: false);
        await using var cluster = await StartAsync(store: store);
        var name = await cluster.Campaigns.SubmitAsync(Scenario);
        await store.Failed.WaitAsync(Token);

        await Assert.ThrowsAsync<UnavailableException>(() => cluster.Campaigns.SubmitAsync(Scenarios.Small()));
        Assert.Equal(FailingStore.Message, await cluster.Health.FindObstacleAsync(Token));
        Assert.Equal(CampaignState.Running, (await cluster.Campaigns.GetAsync(name, Token)).State);
        store.Recover();

        await AssertUndisturbedAsync(cluster.Campaigns, name);
        Assert.Null(await cluster.Health.FindObstacleAsync(Token));
    }

    [Fact]
    public async Task A_checkpoint_that_timed_out_and_still_landed_is_loaded_afresh()
    {
        var store = new FailingStore(failsAfterWriting: true);
        await using var cluster = await StartAsync(store: store);
        var name = await cluster.Campaigns.SubmitAsync(Scenario);

        await store.Failed.WaitAsync(Token);
        store.Recover();

        await AssertUndisturbedAsync(cluster.Campaigns, name);
    }

    [Fact]
    public async Task The_next_process_resumes_a_campaign_that_nobody_asks_for()
    {
        var store = new FailingStore(failsAfterWriting: true);
        string name;
        await using (var first = await StartAsync(store: store))
        {
            name = await first.Campaigns.SubmitAsync(Scenario);
            await store.Failed.WaitAsync(Token);
        }

        store.Recover();
        await using var second = await StartAsync(store: store);

        await EventuallyAsync(async () => await new StoredRecord(store, name).ReadAsync(CampaignFields.Result) is not null);
        await AssertUndisturbedAsync(second.Campaigns, name);
    }

    [Fact]
    public async Task A_campaign_of_a_newer_format_is_refused_and_untouched()
    {
        var (store, name) = (new MemoryStore(), CampaignNames.For("from the future"));
        await store.TryWriteAsync(
            name, [], [new(StoredRecord.FormatField, "2"u8.ToArray()), new(CampaignFields.Campaign, [0xFF])]);
        await using var cluster = await StartAsync(store: store);

        var refusal = await Assert.ThrowsAsync<NewerFormatException>(() => cluster.Campaigns.CancelAsync(name, Token));
        await Assert.ThrowsAsync<NewerFormatException>(() => cluster.Campaigns.DeleteAsync(name, Token));

        Assert.Contains("format 2", refusal.Message);
        Assert.Equal([StoredRecord.FormatField, CampaignFields.Campaign], (await store.ReadAsync(name, [])).Keys);
    }

    private static async Task AssertUndisturbedAsync(ICampaigns campaigns, string name)
    {
        await campaigns.EndOfAsync(name);
        var result = await campaigns.GetResultAsync(name, Token);
        Assert.Equal(Undisturbed.Value.Plans, result.Plans);
        Assert.Equal(Undisturbed.Value.Run.Convergence, result.Run.Convergence);
    }

    /// <summary>Goes down at the first checkpoint, and stays down until it is told to recover.</summary>
    private sealed class FailingStore(bool failsAfterWriting) : IStore
    {
        public const string Message = "The store is down.";

        private readonly MemoryStore _store = new();
        private readonly TaskCompletionSource _failed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private volatile bool _hasRecovered;

        public Task Failed => _failed.Task;

        private MemoryStore Store => Failed.IsCompleted && !_hasRecovered ? throw new UnavailableException(Message) : _store;

        public void Recover() => _hasRecovered = true;

        public Task OpenAsync() => Store.OpenAsync();

        public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names) => Store.ReadAsync(key, names);

        public Task<bool> TryDeleteAsync(string key, byte[] revision) => Store.TryDeleteAsync(key, revision);

        public async Task<bool> TryWriteAsync(string key, byte[] revision, IReadOnlyList<StoredField> changes)
        {
            if (changes.Any(change => change.Name == CampaignFields.Checkpoint) && _failed.TrySetResult())
            {
                _ = failsAfterWriting && await _store.TryWriteAsync(key, revision, changes);
                throw new UnavailableException(Message);
            }

            return await Store.TryWriteAsync(key, revision, changes);
        }
    }
}
