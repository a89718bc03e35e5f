using System.Diagnostics;
using Gsc.Grains.Campaigns.Running;
using Gsc.Grains.Compute;
using Gsc.Grains.PassCache;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Planning;
using Gsc.Search.Islands;

namespace Gsc.Grains.Jobs;

/// <summary>A campaign's problem on one silo, with the campaign's share of that silo's threads.</summary>
internal sealed class CompiledJob(JobKey key, PlanningJob planning, FoundPasses passes, ComputePool pool, ComputeShare share)
{
    private readonly Lock _gate = new();
    private (Guid Ticket, long Start) _epoch;

    public JobKey Key => key;

    public PlanningJob Planning => planning;

    public FoundPasses Passes => passes;

    /// <summary>The one way from a stored checkpoint, of any format, to a run.</summary>
    public SearchRun Resume(StoredValue checkpoint) => planning.Resume(Checkpoint.FromBytes(checkpoint.Bytes).Run);

    /// <inheritdoc cref="ComputePool.RunAsync"/>
    public Task<T> RunAsync<T>(Func<T> function, CancellationToken cancellation = default) =>
        pool.RunAsync(share, function, cancellation);

    /// <summary>How long ago the first island of an epoch began on this silo, which is now if none has.</summary>
    public TimeSpan SinceStartOf(Guid ticket)
    {
        lock (_gate)
        {
            _epoch = _epoch.Ticket == ticket ? _epoch : (ticket, Stopwatch.GetTimestamp());
            return Stopwatch.GetElapsedTime(_epoch.Start);
        }
    }
}
