using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Compute;
using Gsc.Grains.Errors;
using Gsc.Grains.Storage;
using Gsc.Grains.Wire;

namespace Gsc.Grains.Catalogue;

/// <summary>
/// The state of a campaign or a sweep in its grain. A change is stored, with its entries in the index, before anybody sees
/// it. So what was seen outlasts a crash, and no list can disagree with a record.
/// </summary>
/// <param name="mostOpen">Bounds reopening.</param>
internal sealed class Journal<T>(WorkCollection<T> collection, StoredRecord record, T stored, int mostOpen)
    where T : class, IMessage<T>
{
    private readonly Turns _turns = new();
    private TaskCompletionSource _change = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Replaced by each change, and never changed in place.</summary>
    public T Current { get; private set; } = stored;

    public WorkHead Head => collection.HeadOf(Current);

    public StoredRecord Record => record;

    public Task NextChange => _change.Task;

    /// <summary>Answers once it is past a sequence number or has ended, or else after a short while.</summary>
    public async Task<T> AwaitChangeAsync(long afterSequence)
    {
        await LongPoll.WaitAsync(Head.HasEnded || Head.Sequence > afterSequence ? Task.CompletedTask : NextChange);
        return Current;
    }

    /// <summary>Tries once. A change with no parts is small, and is taken even by a full store.</summary>
    /// <param name="change">Edits a copy, once no other change is under way; or declines, with false.</param>
    /// <param name="parts">Stored in the same write.</param>
    public Task<bool> CommitAsync(Func<T, bool> change, params StoredField[] parts) =>
        WriteAsync(change, parts, isEssential: parts is []);

    /// <summary>Waits while the store is down or full.</summary>
    /// <exception cref="StoreFullException">It is full, and a cancel has come, which must not wait for room.</exception>
    public Task<bool> PersistAsync(Func<T, bool> change, StoredField[] parts, CancellationToken halt) =>
        Retry.UntilAvailableAsync(() => CommitAsync(change, parts), () => parts is [] || !Head.IsCancelRequested, halt);

    /// <summary>Waits while the store is down, and uses the room that a full one keeps for ending work.</summary>
    public Task<bool> ForceAsync(Func<T, bool> change, StoredField[] parts, CancellationToken halt) =>
        Retry.UntilAvailableAsync(() => WriteAsync(change, parts, isEssential: true), halt);

    /// <exception cref="WrongStateException">It has not ended.</exception>
    public async Task DeleteAsync()
    {
        using var turn = await _turns.TakeAsync();
        await (Head.HasEnded
            ? record.DeleteAsync(collection.EntriesOf(Current))
            : throw new WrongStateException($"{Head.Name} has not ended. Cancel it first."));
    }

    private async Task<bool> WriteAsync(Func<T, bool> change, StoredField[] parts, bool isEssential)
    {
        using var turn = await _turns.TakeAsync();
        var next = Current.Clone();
        if (!change(next))
        {
            return false;
        }

        collection.Stamp(next, DateTime.UtcNow.ToTimestamp());
        var reopens = Head.HasEnded && !collection.HeadOf(next).HasEnded;
        var index = IndexChange.Between(collection.EntriesOf(Current), collection.EntriesOf(next)) with
        {
            Quota = reopens ? (collection.Open, mostOpen) : null,
        };
        Current = await record.WriteAsync([collection.Store(next), .. parts], index, isEssential && !reopens) switch
        {
            WriteOutcome.Written => next,
            WriteOutcome.OverQuota => throw collection.QueueFull(mostOpen),
            _ => throw record.Stale(),
        };
        Interlocked.Exchange(ref _change, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        return true;
    }
}
