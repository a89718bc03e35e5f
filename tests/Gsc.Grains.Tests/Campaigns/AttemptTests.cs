using Gsc.Grains.Campaigns;
using Gsc.Grains.Campaigns.Running;
using Gsc.Grains.Hosting;
using Gsc.Grains.Memory;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;
using static Gsc.Grains.Tests.TestCluster;

namespace Gsc.Grains.Tests.Campaigns;

public sealed class AttemptTests
{
    private readonly MemoryStore _store = new();

    [Fact]
    public async Task Lost_silos_fail_a_campaign_with_its_plans_unless_handing_those_in_lost_one_too()
    {
        var names = await LeaveRunningAsync(Scenarios.Endless(), losses: [2, 3, 4]);
        await using var cluster = await StartAsync(store: _store);
        var campaigns = cluster.Campaigns;

        var spared = await campaigns.UntilAsync(names[0], campaign => campaign.Attempts.Count == 0);
        var (failed, hopeless) = (await campaigns.EndOfAsync(names[1]), await campaigns.EndOfAsync(names[2]));

        Assert.Equal(CampaignState.Running, spared.State);
        Assert.All([failed, hopeless], campaign => Assert.Contains("outgrows a silo's memory", campaign.Error.Message));
        Assert.NotEmpty((await campaigns.GetResultAsync(failed.Name, Token)).Plans);
        await Assert.ThrowsAsync<Errors.WrongStateException>(() => campaigns.GetResultAsync(hopeless.Name, Token));
    }

    [Fact]
    public async Task Last_attempts_take_turns_and_a_drain_is_no_loss()
    {
        var names = await LeaveRunningAsync(Scenarios.Stubborn(), losses: [2, 2]);
        await using var cluster = await StartAsync(store: _store);
        var campaigns = cluster.Campaigns;

        await campaigns.UntilAsync(names[0], campaign => campaign.Attempts.Count == CampaignAttempt.Most);
        await campaigns.GetAsync(names[1], Token);
        await campaigns.RunAsync(Scenarios.Small());
        Assert.Equal(2, (await campaigns.GetAsync(names[1], Token)).Attempts.Count);

        await campaigns.CancelAsync(names[0], Token);
        await campaigns.UntilAsync(names[1], campaign => campaign.Attempts.Count == CampaignAttempt.Most);
    }

    [Fact]
    public async Task Campaigns_queue_for_memory_and_one_that_runs_out_fails_only_with_all_of_it()
    {
        // Room for one small campaign, and not for two.
        await using var cluster = await StartAsync(new ClusterOptions { MemoryBytes = 196 << 20 });
        var (campaigns, memory) = (cluster.Campaigns, cluster.Services.GetRequiredService<MemoryBudget>());
        var holder = await campaigns.SubmitAsync(Scenarios.Stubborn());
        await campaigns.UntilAsync(holder, campaign => campaign.Progress is not null);

        var cancelled = await campaigns.SubmitAsync(Scenarios.Small());
        var hungry = await campaigns.SubmitAsync(Scenarios.Of(new SearchSettings { Algorithm = "hungry" }));
        await campaigns.CancelAsync(cancelled, Token);
        Assert.Null((await campaigns.EndOfAsync(cancelled)).StartTime);
        Assert.Equal(CampaignState.Queued, (await campaigns.GetAsync(hungry, Token)).State);
        await campaigns.CancelAsync(holder, Token);

        var failed = await campaigns.EndOfAsync(hungry);
        Assert.StartsWith("It ran out of memory", failed.Error.Message);
        Assert.Equal(memory.Capacity.HeapBytes, failed.Memory.HeapBytes);
        await EventuallyAsync(() => Task.FromResult(memory.Reserved == default));
    }

    [Fact]
    public async Task A_campaign_that_can_never_fit_is_refused_with_its_estimate()
    {
        await using var cluster = await StartAsync(new ClusterOptions { MemoryBytes = 180 << 20 });

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => cluster.Campaigns.SubmitAsync(Scenarios.Small()));

        Assert.Contains("needs about 8.1 MiB of memory, and 2 MiB is there", refusal.Message);
    }

    /// <summary>Campaigns as a drained silo left them, with the marks of silos that were lost before.</summary>
    private async Task<string[]> LeaveRunningAsync(ValidScenario scenario, int[] losses)
    {
        string[] names;
        await using (var cluster = await StartAsync(store: _store))
        {
            var epochs = scenario.Message.Search.Algorithm == "" ? 1 : 0;
            names = await Task.WhenAll(losses.Select(_ => cluster.Campaigns.SubmitAsync(scenario)));
            await Task.WhenAll(names.Select(name => cluster.Campaigns.UntilAsync(name, seen => seen.Progress?.Epochs >= epochs)));
        }

        foreach (var (name, lost) in names.Zip(losses))
        {
            var record = new StoredRecord(_store, name);
            await record.LoadAsync();
            var campaign = await CampaignCollection.Instance.ReadAsync(record);
            Assert.Empty(campaign.Attempts);
            campaign.Attempts.Add(Enumerable.Range(0, lost).Select(silo => $"lost-{silo}"));
            await record.WriteAsync([CampaignCollection.Instance.Store(campaign)]);
        }

        return names;
    }
}
