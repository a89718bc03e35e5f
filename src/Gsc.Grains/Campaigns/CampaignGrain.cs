using Gsc.Grains.Campaigns.Running;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Storage;
using Gsc.Grains.Wire;
using Gsc.V1;
using Microsoft.Extensions.Hosting;
using Orleans.Concurrency;
using Orleans.Placement;
using Orleans.Storage;

namespace Gsc.Grains.Campaigns;

/// <summary>Answers for a campaign, and keeps a driver running beside its calls for as long as the campaign is open.</summary>
[Reentrant, Immovable, RandomPlacement, GrainType("campaign")]
internal sealed class CampaignGrain(IStore store, SiloServices silo, IHostApplicationLifetime host)
    : Grain, ICampaignGrain, IDisposable
{
    // A drain halts the driver before the islands go, so that it does not take their going for a failure.
    private readonly CancellationTokenSource _halt = CancellationTokenSource.CreateLinkedTokenSource(host.ApplicationStopping);
    private Task<CampaignJournal?>? _loading;
    private CampaignDriver? _driver;
    private Task _driving = Task.CompletedTask;

    private string Name => this.GetPrimaryKeyString();

    public async Task<Campaign> GetAsync() => (await ResumeAsync()).Current;

    public async Task<Campaign> AwaitChangeAsync(long afterSequence)
    {
        var journal = await ResumeAsync();
        if (journal.Current is { HasEnded: false } current && current.Sequence <= afterSequence)
        {
            await LongPoll.WaitAsync(journal.NextChange);
        }

        return journal.Current;
    }

    public async Task<Campaign> CancelAsync()
    {
        var journal = await ResumeAsync();
        if (await journal.CommitAsync(CampaignChanges.RequestCancel))
        {
            _driver?.Cancel();
        }

        await LongPoll.WaitAsync(_driving);
        return journal.Current;
    }

    public async Task<Campaign> ExtendAsync(BudgetExtension extension)
    {
        await (await ResumeAsync()).CommitAsync(campaign => campaign.Extend(extension));
        return await GetAsync();
    }

    public async Task DeleteAsync()
    {
        if (!await (await ResumeAsync()).TryDeleteAsync())
        {
            throw new WrongStateException($"{Name} has not ended. Cancel it first.");
        }

        _loading = null;
        DeactivateOnIdle();
    }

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

    /// <summary>
    /// A silo that drains gets here, and the driver saves its last whole epoch. One that dies does not, and need not.
    /// </summary>
    public override async Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        await _halt.CancelAsync();
        await LongPoll.WaitAsync(_driving);
    }

    public void Dispose() => _halt.Dispose();

    private async Task<CampaignJournal> ResumeAsync()
    {
        // Neither a failure nor an absence is remembered: the store may be back, or the campaign made, by the next call.
        if (_loading is null or { IsFaulted: true } or { IsCompletedSuccessfully: true, Result: null })
        {
            _loading = CampaignJournal.LoadAsync(store, Name, GrainFactory.GetCatalogue());
        }

        var journal = await _loading ?? throw CampaignNames.NotFound(Name);
        if (!journal.Current.HasEnded && _driving.IsCompleted && !_halt.IsCancellationRequested)
        {
            _driving = DriveAsync(journal, _halt.Token);
        }

        return journal;
    }

    private async Task DriveAsync(CampaignJournal journal, CancellationToken halt)
    {
        try
        {
            // An extension can reopen the campaign while its driver is still winding up.
            while (!journal.Current.HasEnded)
            {
                using var driver = _driver = new CampaignDriver(journal, silo, halt);
                await driver.RunAsync();
            }
        }
        catch (Exception fault) when (fault is InconsistentStateException or NewerFormatException or OperationCanceledException)
        {
            DeactivateOnIdle();
        }
        finally
        {
            _driver = null;
        }
    }
}
