using Gsc.Grains.Catalogue;
using Gsc.Grains.Jobs;
using Gsc.Grains.Wire;
using Gsc.V1;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>
/// One silo's try at a campaign: what it holds of the silo, and the mark that it leaves in the record. The mark is stored
/// before any work, and cleared by progress, so the marks that a later silo finds are those of silos that were lost.
/// </summary>
internal sealed class CampaignAttempt(Journal<Campaign> journal, SiloServices silo, CancellationToken halt) : IDisposable
{
    /// <summary>Without progress, before the campaign has failed.</summary>
    public const int Most = 3;

    // A campaign that only has plans to hand in waits this long for memory, and then ends without them.
    private static readonly TimeSpan LongestWaitToEnd = TimeSpan.FromSeconds(20);

    // Each report is a write, and a problem that is built sooner needs none.
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(400);

    private readonly string _mark = silo.Silos.Local.ToParsableString();
    private IDisposable? _quarantine;
    private IDisposable? _slot;
    private JobLease? _lease;

    /// <summary>The silos that have been lost with the campaign since it last made progress.</summary>
    public int Losses => journal.Current.Attempts.Count(mark => mark != _mark);

    /// <summary>Waits for a slot and for memory, and then compiles the problem.</summary>
    public async Task<CompiledJob> BeginAsync(CancellationToken giveUp)
    {
        giveUp.ThrowIfCancellationRequested();
        _quarantine = Losses >= Most - 1 ? await silo.Slots.Quarantine.TakeAsync(giveUp) : null;
        _slot = await silo.Slots.For(journal.Current.Priority).TakeAsync(giveUp);
        await EnterAsync(giveUp);
        LeaveQuarantineOnProgressAsync().Ignore();
        var loading = _lease!.Job.WaitAsync(giveUp);
        while (await Task.WhenAny(loading, Task.Delay(ReportInterval, CancellationToken.None)) != loading)
        {
            await journal.PersistAsync(campaign => campaign.Prepare(_lease.Progress.Reached), [], halt);
        }

        return await loading;
    }

    /// <summary>The problem, for handing in the stored plans; null where it cannot be had soon.</summary>
    public async Task<CompiledJob?> BeginToEndAsync()
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(halt);
        patience.CancelAfter(LongestWaitToEnd);
        try
        {
            await (_lease is null ? EnterAsync(patience.Token) : Task.CompletedTask);
        }
        catch (OperationCanceledException) when (!halt.IsCancellationRequested)
        {
            return null;
        }

        return await _lease!.Job.WaitAsync(halt);
    }

    /// <summary>For a silo that drains. Where the mark cannot be taken back, it costs the campaign one attempt.</summary>
    public Task LeaveAsync() => LongPoll.WaitAsync(journal.CommitAsync(campaign => campaign.Leave(_mark)));

    public void Dispose()
    {
        _lease?.Dispose();
        _slot?.Dispose();
        _quarantine?.Dispose();
    }

    private async Task EnterAsync(CancellationToken giveUp)
    {
        if (journal.Current.Memory is null)
        {
            // Format 1 stored no estimate.
            var estimate = await silo.Loader.EstimateAsync(journal.Current, giveUp);
            await journal.PersistAsync(campaign => campaign.Requeue(estimate), [], halt);
        }

        _lease = await silo.Jobs.LeaseAsync(JobKey.Of(journal.Current), giveUp);
        await journal.PersistAsync(campaign => campaign.Begin(_mark), [], halt);
    }

    private async Task LeaveQuarantineOnProgressAsync()
    {
        while (_quarantine is not null && Losses > 0)
        {
            await journal.NextChange;
        }

        _quarantine?.Dispose();
    }
}
