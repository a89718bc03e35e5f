using Google.Protobuf;
using Gsc.Grains.Jobs;
using Gsc.Grains.Storage;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>The result so far of a running campaign. It is concluded from the stored checkpoint, so the search goes on.</summary>
internal sealed class ResultPreview(CampaignJournal journal, CompiledJob job)
{
    // Long enough that a caller who waited for a slow conclusion does not set off the next.
    private static readonly TimeSpan Freshness = TimeSpan.FromSeconds(1);

    private Task _refreshing = Task.CompletedTask;
    private int _epochs;
    private DateTime _freshUntil;

    /// <summary>All who ask at one time share one conclusion.</summary>
    public Task RefreshAsync()
    {
        var isStale = journal.Current.Progress.Epochs > _epochs && DateTime.UtcNow > _freshUntil;
        return _refreshing = _refreshing.IsCompleted && isStale ? ConcludeAsync(journal.Current.Progress.Epochs) : _refreshing;
    }

    private async Task ConcludeAsync(int epochs)
    {
        var checkpoint = Checkpoint.FromBytes((await journal.ReadAsync(CampaignFields.Checkpoint))!);
        var result = await job.RunAsync(
            () => job.Planning.Conclude(job.Planning.Resume(checkpoint.Run), warnings: job.Passes.Warnings).ToByteArray());

        // The final result may have overtaken this one.
        await journal.CommitAsync(campaign => !campaign.HasEnded, new StoredField(CampaignFields.Result, result));
        (_epochs, _freshUntil) = (epochs, DateTime.UtcNow + Freshness);
    }
}
