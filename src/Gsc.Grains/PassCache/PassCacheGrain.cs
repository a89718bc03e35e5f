using Gsc.Grains.Compute;
using Orleans.CodeGeneration;
using Orleans.Concurrency;
using Orleans.Placement;

namespace Gsc.Grains.PassCache;

/// <summary>
/// One shard of the cache. An orbit always goes to the same shard, so whoever asks about it meets the same store.
/// </summary>
[Alias("gsc.pass-cache"), GrainInterfaceType("gsc.pass-cache"), Version(1)]
internal interface IPassCacheGrain : IGrainWithIntegerKey
{
    /// <param name="query">A <see cref="PassQuery"/>'s bytes.</param>
    /// <remarks>The work is short, but on a busy silo it queues behind other campaigns'.</remarks>
    [Alias("find"), ResponseTimeout("00:02:00")]
    Task<PassAnswer> FindAsync([Immutable] byte[] query, CancellationToken cancellation);
}

/// <remarks>Placed by its key, so that shards spread over the silos, and one that was idle finds its passes again.</remarks>
[Reentrant, HashBasedPlacement, GrainType("pass-cache")]
internal sealed class PassCacheGrain(PassStore store, PassCacheMetrics metrics, ComputePool pool) : Grain, IPassCacheGrain
{
    public Task<PassAnswer> FindAsync(byte[] query, CancellationToken cancellation) =>
        pool.RunAsync(store.Share, () => Answer(PassQuery.FromBytes(query)), cancellation);

    private PassAnswer Answer(PassQuery query)
    {
        var lookup = new PassLookup(store, query);
        var answer = lookup.Answer();
        metrics.Count(lookup.Hits, lookup.Misses);
        return answer;
    }
}
