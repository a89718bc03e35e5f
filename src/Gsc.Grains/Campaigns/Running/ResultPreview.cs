using Google.Protobuf;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Jobs;
using Gsc.Grains.Storage;
using Gsc.V1;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>The result so far of a running campaign. It is concluded from the stored checkpoint, so the search goes on.</summary>
internal sealed class ResultPreview(Journal<Campaign> journal, CompiledJob job)
{
    // Long enough that a caller who waited for a slow conclusion does not set off the next.
    private static readonly TimeSpan Freshness = TimeSpan.FromSeconds(1);

    private Task _refreshing = Task.CompletedTask;
    private int _epochs;
    private DateTime _freshUntil;

    /// <summary>The result of the stored checkpoint, of which there must be one.</summary>
    public static async Task<StoredField> ConcludeAsync(Journal<Campaign> journal, CompiledJob job, bool isCancelled = false)
    {
        var checkpoint = await journal.Record.ReadAsync(CampaignFields.Checkpoint) ?? throw journal.Record.Stale();
        return new(CampaignFields.Result, await job.RunAsync(
            () => job.Planning.Conclude(job.Resume(checkpoint), isCancelled, job.Passes.Warnings).ToByteArray()));
    }

    /// <summary>All who ask at one time share one conclusion.</summary>
    public Task RefreshAsync()
    {
        var isStale = journal.Current.Progress.Epochs > _epochs && DateTime.UtcNow > _freshUntil;
        return _refreshing = _refreshing.IsCompleted && (isStale || _refreshing.IsFaulted)
            ? StoreAsync(journal.Current.Progress.Epochs)
            : _refreshing;
    }

    private async Task StoreAsync(int epochs)
    {
        var result = await ConcludeAsync(journal, job);
        try
        {
            // The final result may have overtaken this one.
            await journal.CommitAsync(campaign => !campaign.HasEnded, result);
        }
        catch (StoreFullException) when (_epochs > 0)
        {
            // The one before will do.
        }

        (_epochs, _freshUntil) = (epochs, DateTime.UtcNow + Freshness);
    }
}
