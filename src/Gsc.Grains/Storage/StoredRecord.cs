using System.Text;
using Orleans.Storage;

namespace Gsc.Grains.Storage;

/// <summary>
/// One record of the store, with values of any size, guarded against a newer format and against a second writer. It takes
/// one write at a time.
/// </summary>
/// <remarks>
/// A large value's chunks are stored first. The write that then names them also removes the old ones, so a reader finds
/// one whole value or the other.
/// </remarks>
internal sealed class StoredRecord(IStore store, string key)
{
    public const string FormatField = "format";

    // Every chunk that the record may hold, with those that a crash left behind. They go when their value is next written.
    private HashSet<string> _chunks = [];
    private byte[] _revision = [];

    /// <summary>The format of the record's last write, as of the last read; 0 where there was no record.</summary>
    public int Format { get; private set; }

    /// <summary>Makes the record as it stands the one that the next write builds on.</summary>
    /// <returns>The names of its values.</returns>
    public async Task<string[]> LoadAsync()
    {
        _revision = (await FetchAsync([IStore.RevisionField])).GetValueOrDefault(IStore.RevisionField, []);
        var fields = (await store.ReadNamesAsync(key)).Except([IStore.RevisionField, FormatField]).ToLookup(PackedValue.NameOf);
        _chunks = [.. fields[null]];
        return [.. fields.Select(group => group.Key).OfType<string>()];
    }

    /// <summary>Null where there is no such value, or no record.</summary>
    public async Task<StoredValue?> ReadAsync(string name) => (await ReadAsync([name])).GetValueOrDefault(name);

    /// <summary>Values as they all stood at one moment. One that the record lacks is left out.</summary>
    public async Task<Dictionary<string, StoredValue>> ReadAsync(IReadOnlyList<string> names)
    {
        for (byte[]? tornAt = null; ;)
        {
            var fields = await FetchAsync([IStore.RevisionField, .. names, .. names.Select(PackedValue.HeadName)]);
            if (await UnpackAsync(names, fields) is { } values)
            {
                return values;
            }

            var revision = fields[IStore.RevisionField];
            tornAt = revision.SequenceEqual(tornAt) ? throw PackedValue.Damaged() : revision;
        }
    }

    /// <summary>Makes the record where none was loaded.</summary>
    /// <param name="isEssential">See <see cref="StoreWrite.IsEssential"/>.</param>
    public async Task<WriteOutcome> WriteAsync(
        IReadOnlyList<StoredField> values, IndexChange? index = null, bool isEssential = false)
    {
        var packed = await Task.Run(() => values.Where(value => value.Value is not null)
            .Select(value => PackedValue.Pack(value.Name, value.Value!, store.WantsCompression))
            .ToList());
        var upload = new ChunkUpload(store, key, _revision, [.. packed.SelectMany(value => value.Chunks)]);
        var replaced = _chunks.Where(chunk => values.Any(value => IsChunkOf(value.Name, chunk))).ToList();

        // A counter would repeat itself once a record is deleted, or a store has lost its last writes.
        var next = Encoding.ASCII.GetBytes($"{Guid.NewGuid():N}");
        var emptied = values.Where(value => value.Value is null).Select(value => PackedValue.HeadName(value.Name));
        var commit = new StoreWrite(key, _revision)
        {
            Fields =
            [
                new(IStore.RevisionField, next),
                new(FormatField, Encoding.ASCII.GetBytes($"{StoredFormat.Current}")),
                .. packed.Select(value => value.Head),
                .. values.Select(value => value.Name).Concat(emptied).Concat(replaced).Select(old => new StoredField(old, null)),
            ],
            Index = index ?? IndexChange.None,
            IsEssential = isEssential,
        };

        _chunks.UnionWith(upload.Names);
        var outcome = await upload.CommitAsync(commit);
        if (outcome == WriteOutcome.Written)
        {
            _chunks.ExceptWith(replaced);
            _revision = next;
        }

        return outcome;
    }

    /// <exception cref="InconsistentStateException">It has changed since it was loaded.</exception>
    public async Task DeleteAsync(IReadOnlyList<string> entries)
    {
        var deletion = new StoreWrite(key, _revision) { DeletesRecord = true, Index = new(entries, []), IsEssential = true };
        _revision = await store.WriteAsync(deletion) == WriteOutcome.Written ? [] : throw Stale();
        _chunks.Clear();
    }

    /// <summary>
    /// For a write after somebody else's, or after one that timed out and still landed. Orleans deactivates a grain that
    /// throws this, and its next call loads afresh.
    /// </summary>
    public InconsistentStateException Stale() => new($"The record {key} has changed since it was loaded.");

    private static bool IsChunkOf(string name, string chunk) =>
        chunk.StartsWith(PackedValue.ChunkPrefix(name), StringComparison.Ordinal);

    private async Task<Dictionary<string, StoredValue>?> UnpackAsync(
        IReadOnlyList<string> names, Dictionary<string, byte[]> fields)
    {
        var values = new Dictionary<string, StoredValue>();
        foreach (var name in names)
        {
            if (fields.TryGetValue(PackedValue.HeadName(name), out var head))
            {
                if (await PackedValue.UnpackAsync(name, head, FetchChunkAsync) is not { } value)
                {
                    return null;
                }

                values[name] = value;
            }
            else if (fields.TryGetValue(name, out var plain))
            {
                values[name] = new(plain, Format: 1);
            }
        }

        return values;
    }

    private async Task<byte[]?> FetchChunkAsync(string name) => (await store.ReadAsync(key, [name])).GetValueOrDefault(name);

    private async Task<Dictionary<string, byte[]>> FetchAsync(string[] names)
    {
        var fields = await store.ReadAsync(key, [FormatField, .. names]);
        Format = !fields.TryGetValue(FormatField, out var stamp) ? 0
            : int.TryParse(stamp, out var format) && format <= StoredFormat.Current ? format
            : throw StoredFormat.Newer(Encoding.ASCII.GetString(stamp));
        return fields;
    }
}
