using Gsc.Grains.Errors;

namespace Gsc.Grains.Storage;

/// <summary>Stores chunks ahead of the write that names them, and takes them back where that write is turned down.</summary>
internal sealed class ChunkUpload(IStore store, string key, byte[] revision, StoredField[] chunks)
{
    private const int TimeLetters = 16;

    // Chunks of a record that does not exist yet have no owner, so they are listed here until it does.
    private static readonly IndexRange Unowned = IndexRange.Of("uploads");

    private readonly string[] _entries = revision is [] && chunks is not [] ? [Unowned.Entry(Stamp(DateTime.UtcNow) + key)] : [];

    public IEnumerable<string> Names => chunks.Select(chunk => chunk.Name);

    /// <summary>Removes what a process that died left of a new record.</summary>
    public static async Task RemoveAbandonedAsync(IStore store, DateTime begunBefore)
    {
        foreach (var entry in await store.ScanAsync(Unowned.Before(Stamp(begunBefore)), limit: 100))
        {
            var key = Unowned.TailOf(entry)[TimeLetters..];
            var unlist = new StoreWrite(key, Revision: null) { Index = new([entry], []), IsEssential = true };
            await store.WriteAsync(unlist with { Revision = [], DeletesRecord = true });
            await store.WriteAsync(unlist);
        }
    }

    /// <remarks>After an outage the chunks stay, since the write may have landed.</remarks>
    public async Task<WriteOutcome> CommitAsync(StoreWrite commit)
    {
        if (chunks is [])
        {
            return await store.WriteAsync(commit);
        }

        // Asking first spares everybody else a store that is filled to the brim by a value that does not fit.
        await (commit.IsEssential ? Task.CompletedTask : store.CheckRoomAsync(chunks.Sum(chunk => (long)chunk.Value!.Length)));
        try
        {
            var outcome = await SendAsync(commit);
            await (outcome == WriteOutcome.Written ? Task.CompletedTask : WithdrawAsync());
            return outcome;
        }
        catch (ClusterException refusal) when (refusal is StoreFullException or StoreRefusedException)
        {
            await WithdrawAsync();
            throw;
        }
    }

    private static string Stamp(DateTime time) => $"{time.Ticks:x16}";

    private async Task<WriteOutcome> SendAsync(StoreWrite commit)
    {
        foreach (var chunk in chunks)
        {
            if (await store.WriteAsync(commit with { Fields = [chunk], Index = new([], _entries) }) != WriteOutcome.Written)
            {
                return WriteOutcome.Stale;
            }
        }

        var owned = commit.Index with { Removed = [.. commit.Index.Removed, .. _entries] };
        return await store.WriteAsync(commit with { Index = owned });
    }

    private Task<WriteOutcome> WithdrawAsync() => store.WriteAsync(new StoreWrite(key, Revision: null)
    {
        Fields = [.. chunks.Select(chunk => chunk with { Value = null })],
        Index = new(_entries, []),
        IsEssential = true,
    });
}
