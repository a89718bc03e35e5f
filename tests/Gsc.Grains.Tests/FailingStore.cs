using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Storage;

namespace Gsc.Grains.Tests;

/// <summary>
/// Fails from a checkpoint on, until it is told to recover. An outage fails every call, and any other fault only the writes
/// that are not essential.
/// </summary>
internal sealed class FailingStore(ClusterException fault) : IStore
{
    private readonly MemoryStore _store = new();
    private readonly TaskCompletionSource _failed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool _hasRecovered;
    private int _checkpoints;

    public int GoodCheckpoints { get; init; }

    public bool FailsAfterWriting { get; init; }

    public Task Failed => _failed.Task;

    public bool WantsCompression => true;

    private MemoryStore Store => fault is UnavailableException ? Writable : _store;

    private MemoryStore Writable => Failed.IsCompleted && !_hasRecovered ? throw fault : _store;

    public void Recover() => _hasRecovered = true;

    public Task OpenAsync() => Store.OpenAsync();

    public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names) => Store.ReadAsync(key, names);

    public Task<string[]> ReadNamesAsync(string key) => Store.ReadNamesAsync(key);

    public Task<string[]> ScanAsync(IndexRange range, int limit) => Store.ScanAsync(range, limit);

    public Task<long> CountAsync(IndexRange range) => Store.CountAsync(range);

    public Task CheckRoomAsync(long bytes = 0) => Writable.CheckRoomAsync(bytes);

    public Task<StoreSpace> MeasureAsync() => Store.MeasureAsync();

    public async Task<WriteOutcome> WriteAsync(StoreWrite write)
    {
        var isCheckpoint = write.Fields.Any(field => field.Name == PackedValue.HeadName(CampaignFields.Checkpoint));
        if (isCheckpoint && Interlocked.Increment(ref _checkpoints) > GoodCheckpoints && _failed.TrySetResult())
        {
            await (FailsAfterWriting ? _store.WriteAsync(write) : Task.CompletedTask);
            throw fault;
        }

        return await (write.IsEssential ? Store : Writable).WriteAsync(write);
    }
}
