namespace Gsc.Grains.Storage;

/// <summary>For a process whose campaigns end with it.</summary>
internal sealed class MemoryStore : IStore
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, Dictionary<string, byte[]>> _records = [];

    public Task OpenAsync() => Task.CompletedTask;

    public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names)
    {
        lock (_gate)
        {
            return Task.FromResult(RecordOf(key).Where(field => names is [] || names.Contains(field.Key)).ToDictionary());
        }
    }

    public Task<bool> TryWriteAsync(string key, byte[] revision, IReadOnlyList<StoredField> changes) =>
        TryChange(key, revision, () => Write(key, changes));

    public Task<bool> TryDeleteAsync(string key, byte[] revision) => TryChange(key, revision, () => _records.Remove(key));

    private void Write(string key, IReadOnlyList<StoredField> changes)
    {
        var record = _records[key] = RecordOf(key);
        foreach (var (name, value) in changes)
        {
            if (value is null)
            {
                record.Remove(name);
            }
            else
            {
                record[name] = value;
            }
        }
    }

    private Dictionary<string, byte[]> RecordOf(string key) => _records.GetValueOrDefault(key) ?? [];

    private Task<bool> TryChange(string key, byte[] revision, Action change)
    {
        lock (_gate)
        {
            var isCurrent = revision.SequenceEqual(RecordOf(key).GetValueOrDefault(IStore.RevisionField, []));
            if (isCurrent)
            {
                change();
            }

            return Task.FromResult(isCurrent);
        }
    }
}
