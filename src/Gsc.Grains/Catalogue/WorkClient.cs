using System.Runtime.CompilerServices;
using Google.Protobuf;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;

namespace Gsc.Grains.Catalogue;

/// <summary>What the clients of campaigns and of sweeps do alike.</summary>
internal sealed class WorkClient<T, TGrain>(WorkCollection<T> collection, ClusterLink cluster, IStore store, AuditLog audit)
    where T : class, IMessage<T>
    where TGrain : IWorkGrain
{
    public Task<TAnswer> CallAsync<TAnswer>(string name, Func<TGrain, Task<TAnswer>> call, CancellationToken cancellation) =>
        cluster.CallAsync(grains => call(grains.GetGrain<TGrain>(collection.Parse(name))), cancellation);

    /// <param name="deed">Such as "cancelled", for the log.</param>
    public Task<T> ChangeAsync(string deed, string name, Func<TGrain, Task<T>> call, CancellationToken cancellation) =>
        audit.RecordAsync(deed, collection.Parse(name), CallAsync(name, call, cancellation));

    public Task DeleteAsync(string name, CancellationToken cancellation) =>
        audit.RecordAsync("deleted", collection.Parse(name), CallAsync(name, DeleteAsync, cancellation));

    /// <summary>Stores new work, where the next patrol finds it. Does nothing where the name is taken.</summary>
    /// <exception cref="QueueFullException">Too many are open.</exception>
    /// <exception cref="StoreFullException">The store has no room.</exception>
    public async Task CreateAsync(T status, StoredField[] parts, int mostOpen)
    {
        await store.CheckRoomAsync();
        var name = collection.HeadOf(status).Name;
        var index = new IndexChange([], collection.EntriesOf(status)) { Quota = (collection.Open, mostOpen) };
        var writing = new StoredRecord(store, name).WriteAsync([collection.Store(status), .. parts], index);
        var outcome = await audit.RecordAsync("created", name, writing, outcome => outcome == WriteOutcome.Written);
        if (outcome == WriteOutcome.OverQuota)
        {
            throw collection.QueueFull(mostOpen);
        }
    }

    /// <param name="awaitChange">Asks the grain for what has come after a sequence number.</param>
    public async IAsyncEnumerable<T> WatchAsync(
        string name,
        long afterSequence,
        Func<TGrain, long, Task<T>> awaitChange,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        for (var hasEnded = false; !hasEnded;)
        {
            var status = await CallAsync(name, grain => awaitChange(grain, afterSequence), cancellation);
            var head = collection.HeadOf(status);
            if ((hasEnded = head.HasEnded) || head.Sequence > afterSequence)
            {
                afterSequence = head.Sequence;
                yield return status;
            }
        }
    }

    /// <summary>Reads the page's records straight from the store. One that has just been deleted is left out.</summary>
    public async Task<(T[] Items, Page Page)> ListAsync(Listing listing, CancellationToken cancellation)
    {
        cluster.ThrowUnlessJoined();
        var page = await listing.ReadAsync(store, cancellation);
        var records = page.Positions.Select(position => new StoredRecord(store, collection.NameAt(position)));
        return ([.. (await Task.WhenAll(records.Select(collection.ReadAsync))).OfType<T>()], page);
    }

    private static async Task<bool> DeleteAsync(TGrain grain)
    {
        await grain.DeleteAsync(endedBefore: null);
        return true;
    }
}
