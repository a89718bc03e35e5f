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
    private static readonly UnavailableException Outage = new("The store is down.");
    private static readonly Lazy<Result> Undisturbed = new(() => LocalPlanner.Plan(Scenario));

    [Fact]
    public async Task While_the_store_is_down_new_work_is_refused_and_old_work_waits()
    {
        var store = new FailingStore(Outage);
        await using var cluster = await StartAsync(store: store);
        var name = await cluster.Campaigns.SubmitAsync(Scenario);
        await store.Failed.WaitAsync(Token);

        await Assert.ThrowsAsync<UnavailableException>(() => cluster.Campaigns.SubmitAsync(Scenarios.Small()));
        Assert.Equal(Outage.Message, await cluster.Health.FindObstacleAsync(cancellation: Token));
        Assert.Equal(CampaignState.Running, (await cluster.Campaigns.GetAsync(name, Token)).State);
        store.Recover();

        await AssertUndisturbedAsync(cluster.Campaigns, name);
        Assert.Null(await cluster.Health.FindObstacleAsync(cancellation: Token));
    }

    [Fact]
    public async Task A_checkpoint_that_timed_out_and_still_landed_is_loaded_afresh()
    {
        var store = new FailingStore(Outage) { FailsAfterWriting = true };
        await using var cluster = await StartAsync(store: store);
        var name = await cluster.Campaigns.SubmitAsync(Scenario);

        await store.Failed.WaitAsync(Token);
        store.Recover();

        await AssertUndisturbedAsync(cluster.Campaigns, name);
    }

    [Fact]
    public async Task The_next_process_resumes_a_campaign_that_nobody_asks_for()
    {
        var store = new FailingStore(Outage) { FailsAfterWriting = true };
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
        await store.WriteAsync(
            new(name, []) { Fields = [new(StoredRecord.FormatField, "3"u8.ToArray()), new(CampaignFields.Campaign, [0xFF])] });
        await using var cluster = await StartAsync(store: store);

        var refusal = await Assert.ThrowsAsync<NewerFormatException>(() => cluster.Campaigns.CancelAsync(name, Token));
        await Assert.ThrowsAsync<NewerFormatException>(() => cluster.Campaigns.DeleteAsync(name, Token));

        Assert.Contains("format 3", refusal.Message);
        Assert.Equal([StoredRecord.FormatField, CampaignFields.Campaign], await store.ReadNamesAsync(name));
    }

    [Fact]
    public async Task While_the_store_is_full_old_work_waits_and_then_goes_on()
    {
        var store = new FailingStore(new StoreFullException("No room."));
        await using var cluster = await StartAsync(store: store);
        var name = await cluster.Campaigns.SubmitAsync(Scenario);
        await store.Failed.WaitAsync(Token);

        await Assert.ThrowsAsync<StoreFullException>(() => cluster.Campaigns.SubmitAsync(Scenarios.Small()));
        Assert.StartsWith("The store is full.", await cluster.Health.FindObstacleAsync(needsRoom: true, Token));
        Assert.Null(await cluster.Health.FindObstacleAsync(needsRoom: false, Token));
        store.Recover();

        await AssertUndisturbedAsync(cluster.Campaigns, name);
    }

    [Fact]
    public async Task A_cancel_ends_a_campaign_that_waits_for_room_and_keeps_its_stored_plans()
    {
        var store = new FailingStore(new StoreFullException("No room.")) { GoodCheckpoints = 1 };
        await using var cluster = await StartAsync(store: store);
        var name = await cluster.Campaigns.SubmitAsync(Scenarios.Endless());
        await store.Failed.WaitAsync(Token);

        await cluster.Campaigns.CancelAsync(name, Token);

        Assert.Equal(CampaignState.Cancelled, (await cluster.Campaigns.EndOfAsync(name)).State);
        Assert.NotEmpty((await cluster.Campaigns.GetResultAsync(name, Token)).Plans);
        await cluster.Campaigns.DeleteAsync(name, Token);
    }

    [Fact]
    public async Task A_refused_checkpoint_fails_the_campaign_which_can_be_read_and_retried()
    {
        var store = new FailingStore(new StoreRefusedException("Too large.")) { GoodCheckpoints = 1 };
        await using var cluster = await StartAsync(store: store);

        var failed = await cluster.Campaigns.RunAsync(Scenario);

        Assert.Equal((CampaignState.Failed, "Too large."), (failed.State, failed.Error.Message));
        Assert.NotEmpty((await cluster.Campaigns.GetResultAsync(failed.Name, Token)).Plans);
        store.Recover();
        Assert.Null((await cluster.Campaigns.RetryAsync(failed.Name, Token)).Error);
        await AssertUndisturbedAsync(cluster.Campaigns, failed.Name);
    }

    private static async Task AssertUndisturbedAsync(ICampaigns campaigns, string name)
    {
        await campaigns.EndOfAsync(name);
        var result = await campaigns.GetResultAsync(name, Token);
        Assert.Equal(Undisturbed.Value.Plans, result.Plans);
        Assert.Equal(Undisturbed.Value.Run.Convergence, result.Run.Convergence);
    }
}
