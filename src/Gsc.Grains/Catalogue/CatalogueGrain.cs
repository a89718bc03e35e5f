using System.Diagnostics;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.Grains.Islands;
using Gsc.Grains.Memory;
using Gsc.Grains.Storage;
using Gsc.Grains.Sweeps;
using Gsc.Grains.Telemetry;
using Gsc.Grains.Wire;
using Orleans.Concurrency;
using Orleans.Placement;

namespace Gsc.Grains.Catalogue;

[Reentrant, Immovable, GrainType("catalogue")]
internal sealed class CatalogueGrain(
    IStore store,
    ClusterOptions options,
    MemoryBudget memory,
    IClusterMembershipService membership,
    ClusterMetrics metrics,
    AuditLog audit) : Grain, ICatalogueGrain
{
    // A long history that expires at once is deleted over many patrols, so that it does not crowd out the work.
    private const int DeletionsPerPatrol = 500;

    // However many silos ask for one.
    private static readonly TimeSpan PatrolInterval = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan LongestUpload = TimeSpan.FromHours(1);

    private readonly HashSet<string> _visiting = [];
    private long _lastPatrol;

    public Task<ClusterCapacity> GetCapacityAsync() => Task.FromResult(new ClusterCapacity(options.QueueLimit, memory.Capacity));

    public async Task<int> CountThreadsAsync()
    {
        var answers = membership.CurrentSnapshot.Members.Values
            .Where(silo => silo.Status == SiloStatus.Active)
            .Select(silo => GrainFactory.GetSilo(silo.SiloAddress).GetThreadsAsync())
            .ToList();
        await LongPoll.WaitAsync(Task.WhenAll(answers));
        return Math.Max(options.Threads, answers.Where(answer => answer.IsCompletedSuccessfully).Sum(answer => answer.Result));
    }

    public async Task PatrolAsync()
    {
        if (Stopwatch.GetElapsedTime(_lastPatrol) < PatrolInterval)
        {
            return;
        }

        _lastPatrol = Stopwatch.GetTimestamp();
        await PatrolAsync(CampaignCollection.Instance);
        await PatrolAsync(SweepCollection.Instance);
        await ChunkUpload.RemoveAbandonedAsync(store, DateTime.UtcNow - LongestUpload);
        metrics.SetQueue(await CampaignCollection.CountOpenAsync(store));
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        metrics.SetQueue([]);
        return Task.CompletedTask;
    }

    private async Task PatrolAsync(WorkCollection collection)
    {
        // Oldest first, since silos take campaigns in order of arrival.
        foreach (var position in await Listing.TailsAsync(store, collection.Open).Reverse().ToListAsync())
        {
            var name = collection.NameAt(position);
            VisitAsync(name, collection.GrainOf(GrainFactory, name).WakeAsync).Ignore();
        }

        if (await FindExpiryAsync() is { } expiry)
        {
            foreach (var entry in await store.ScanAsync(collection.EndedBefore(expiry), DeletionsPerPatrol))
            {
                var name = collection.NameAt(collection.Ended.TailOf(entry));
                VisitAsync(name, () => ExpireAsync(collection, name, expiry)).Ignore();
            }
        }
    }

    /// <summary>What ended before this time has expired. Null where all is kept.</summary>
    private async Task<DateTime?> FindExpiryAsync()
    {
        var isSpared = options.SparesInheritedStore && await StoreUpgrade.IsInheritedAsync(store);
        return !isSpared && options.Retention?.Ticks < DateTime.UtcNow.Ticks ? DateTime.UtcNow - options.Retention : null;
    }

    private async Task ExpireAsync(WorkCollection collection, string name, DateTime expiry)
    {
        await collection.GrainOf(GrainFactory, name).DeleteAsync(expiry);
        audit.RecordExpiry(name);
    }

    /// <summary>A visit that fails is made again on the next patrol.</summary>
    private async Task VisitAsync(string name, Func<Task> visit)
    {
        if (!_visiting.Add(name))
        {
            return;
        }

        try
        {
            await visit();
        }
        finally
        {
            _visiting.Remove(name);
        }
    }
}
