using Gsc.Grains.Campaigns.Running;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Grains.Wire;
using Gsc.V1;
using Microsoft.Extensions.Hosting;
using Orleans.Concurrency;
using Orleans.Placement;

namespace Gsc.Grains.Campaigns;

[Reentrant, Immovable, RandomPlacement, GrainType("campaign")]
internal sealed class CampaignGrain(IStore store, ClusterOptions options, SiloServices silo, IHostApplicationLifetime host)
    : WorkGrain<Campaign>(CampaignCollection.Instance, store, options, host), ICampaignGrain
{
    private CampaignDriver? _driver;

    public async Task<Campaign> CancelAsync()
    {
        var journal = await ResumeAsync();
        if (await journal.CommitAsync(CampaignChanges.RequestCancel))
        {
            _driver?.Cancel();
        }

        await LongPoll.WaitAsync(Driving);
        return journal.Current;
    }

    public Task<Campaign> ExtendAsync(BudgetExtension extension) => ChangeAsync(campaign => campaign.Extend(extension));

    public Task<Campaign> RetryAsync() => ChangeAsync(CampaignChanges.Retry);

    public async Task<bool> TryRefreshResultAsync()
    {
        await ResumeAsync();
        var refreshing = _driver?.RefreshResultAsync() ?? Task.CompletedTask;
        if (!await LongPoll.WaitAsync(refreshing))
        {
            return false;
        }

        await refreshing;
        return true;
    }

    protected override async Task DriveAsync(Journal<Campaign> journal, CancellationToken halt)
    {
        using var driver = _driver = new CampaignDriver(journal, silo, halt);
        try
        {
            await driver.RunAsync();
        }
        finally
        {
            _driver = null;
        }
    }

    private async Task<Campaign> ChangeAsync(Func<Campaign, bool> change)
    {
        await (await ResumeAsync()).CommitAsync(change);
        return await GetAsync();
    }
}
