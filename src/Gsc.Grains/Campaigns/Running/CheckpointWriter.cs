using System.Diagnostics;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.V1;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>
/// Stores checkpoints while the next epochs run. Epochs since the last one are simply run again after a crash, so the
/// pace is set by what watchers like to see and by what a checkpoint costs.
/// </summary>
internal sealed class CheckpointWriter(Journal<Campaign> journal, ClusterMetrics metrics, CancellationToken halt)
{
    // Keeps checkpoints to a fortieth of the time, within the two bounds.
    private const int IntervalOverCost = 40;

    private static readonly TimeSpan ShortestInterval = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan LongestInterval = TimeSpan.FromSeconds(5);

    private long _lastStart;
    private TimeSpan _interval;

    /// <summary>The write that is under way, or the last one.</summary>
    public Task Saving { get; private set; } = Task.CompletedTask;

    /// <summary>Waits only for the write before, which is how a search comes to wait while the store is down or full.</summary>
    public async Task SaveIfDueAsync(Func<(Progress, StoredField)> snapshot, bool isLast = false)
    {
        if (isLast || Stopwatch.GetElapsedTime(_lastStart) >= _interval)
        {
            await Saving;
            _lastStart = Stopwatch.GetTimestamp();
            var (progress, checkpoint) = snapshot();
            Saving = SaveAsync(progress, checkpoint);
        }
    }

    private async Task SaveAsync(Progress progress, StoredField checkpoint)
    {
        await journal.PersistAsync(campaign => campaign.Advance(progress), [checkpoint], halt);
        var cost = Stopwatch.GetElapsedTime(_lastStart);
        _interval = TimeSpan.FromTicks(Math.Clamp(cost.Ticks * IntervalOverCost, ShortestInterval.Ticks, LongestInterval.Ticks));
        metrics.CountCheckpoint(cost, checkpoint.Value?.Length ?? 0);
    }
}
