using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Jobs;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;
using static Gsc.Grains.Tests.TestCluster;

namespace Gsc.Grains.Tests.Campaigns;

public sealed class QueueTests
{
    private static readonly CampaignRequest Bulk = new() { Priority = Priority.Low };

    [Fact]
    public async Task Bulk_work_queues_behind_itself_and_fills_the_queue_but_holds_up_nothing_urgent()
    {
        await using var cluster = await StartAsync(new ClusterOptions { Threads = 1, QueueLimit = 4 });
        var campaigns = cluster.Campaigns;
        var running = await Task.WhenAll(Enumerable.Range(0, 2).Select(_ => campaigns.SubmitAsync(Scenarios.Stubborn(), Bulk)));
        await Task.WhenAll(running.Select(name => campaigns.UntilAsync(name, campaign => campaign.Progress is not null)));
        var waiting = await campaigns.SubmitAsync(Scenarios.Small(), Bulk);

        var urgent = await campaigns.RunAsync(Scenarios.Small(), new CampaignRequest { Priority = Priority.Urgent });
        var last = await campaigns.SubmitAsync(Scenarios.Small(), Bulk);

        Assert.Equal(CampaignState.Succeeded, urgent.State);
        Assert.Equal(CampaignState.Queued, (await campaigns.GetAsync(waiting, Token)).State);
        await Assert.ThrowsAsync<QueueFullException>(() => campaigns.SubmitAsync(Scenarios.Small()));
        await Assert.ThrowsAsync<QueueFullException>(() => campaigns.ExtendAsync(urgent.Name, new BudgetExtension(), Token));

        await campaigns.CancelAsync(last, Token);
        Assert.Null((await campaigns.EndOfAsync(last)).StartTime);
        await Assert.ThrowsAsync<WrongStateException>(() => campaigns.GetResultAsync(last, Token));

        await Task.WhenAll(running.Select(name => campaigns.CancelAsync(name, Token)));
        Assert.Equal(CampaignState.Succeeded, (await campaigns.EndOfAsync(waiting)).State);
        await EventuallyAsync(() => Task.FromResult(cluster.Services.GetRequiredService<JobCache>().Count == 0));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Retention_in_a_new_store_deletes_only_what_has_ended(bool sparesInherited)
    {
        await using var cluster = await StartAsync(
            new ClusterOptions { Retention = TimeSpan.FromMilliseconds(1), SparesInheritedStore = sparesInherited });
        var campaigns = cluster.Campaigns;
        var open = await campaigns.SubmitAsync(Scenarios.Stubborn());
        var ended = await campaigns.SubmitAsync(Scenarios.Small());

        await EventuallyAsync(async () => (await campaigns.ListAsync(new CampaignQuery(), Token)).TotalSize == 1);

        await Assert.ThrowsAsync<NotFoundException>(() => campaigns.GetScenarioAsync(ended, Token));
        Assert.False((await campaigns.GetAsync(open, Token)).HasEnded);
    }
}
