using System.Text;
using Gsc.Grains.Errors;
using Orleans.Storage;

namespace Gsc.Grains.Storage;

/// <summary>One record of the store, guarded against a newer format and against a second writer. One write at a time.</summary>
/// <remarks>
/// A write after somebody else's, or after one that timed out and still landed, throws
/// <see cref="InconsistentStateException"/>. Orleans then deactivates the grain, and its next call loads afresh.
/// </remarks>
internal sealed class StoredRecord(IStore store, string key)
{
    /// <summary>Covers every field of every record, checkpoints and pass tables included.</summary>
    public const int FormatVersion = 1;

    public const string FormatField = "format";

    private byte[] _revision = [];

    public static NewerFormatException Newer(string format) => new(
        $"The stored data has format {format}, and this gsc reads formats up to {FormatVersion}. It is untouched. Update gsc.");

    /// <summary>Reads fields, or all where none is named, as the state that the next write builds on.</summary>
    public async Task<Dictionary<string, byte[]>> LoadAsync(params string[] names)
    {
        var fields = await FetchAsync(names);
        _revision = fields.Remove(IStore.RevisionField, out var revision) ? revision : [];
        return fields;
    }

    /// <summary>Null where there is no such field, or no record.</summary>
    public async Task<byte[]?> ReadAsync(string name) => (await FetchAsync([name])).GetValueOrDefault(name);

    /// <summary>Makes the record where none was loaded.</summary>
    public async Task WriteAsync(params IEnumerable<StoredField> changes)
    {
        if (!await TryWriteAsync(changes))
        {
            throw Stale();
        }
    }

    public async Task<bool> TryWriteAsync(params IEnumerable<StoredField> changes)
    {
        // A counter would repeat itself once a record is deleted, or a store has lost its last writes.
        var next = Encoding.ASCII.GetBytes($"{Guid.NewGuid():N}");
        StoredField[] stamps = [new(IStore.RevisionField, next), new(FormatField, Encoding.ASCII.GetBytes($"{FormatVersion}"))];
        var isWritten = await store.TryWriteAsync(key, _revision, [.. stamps, .. changes]);
        _revision = isWritten ? next : _revision;
        return isWritten;
    }

    public async Task DeleteAsync() => _revision = await store.TryDeleteAsync(key, _revision) ? [] : throw Stale();

    private async Task<Dictionary<string, byte[]>> FetchAsync(string[] names)
    {
        var fields = await store.ReadAsync(key, names is [] ? [] : [FormatField, IStore.RevisionField, .. names]);
        var isReadable = !fields.Remove(FormatField, out var format)
            || (int.TryParse(format, out var version) && version <= FormatVersion);
        return isReadable ? fields : throw Newer(Encoding.ASCII.GetString(format!));
    }

    private InconsistentStateException Stale() => new($"The record {key} has changed since it was loaded.");
}
