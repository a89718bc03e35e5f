namespace Gsc.Grains.Storage;

/// <summary>For a process whose campaigns end with it.</summary>
internal sealed class MemoryStore : IStore
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, Dictionary<string, byte[]>> _records = [];
    private readonly SortedSet<string> _index = new(StringComparer.Ordinal);

    public bool WantsCompression => false;

    public Task OpenAsync() => Task.CompletedTask;

    public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names) =>
        Locked(() => names.Distinct().Where(RecordOf(key).ContainsKey).ToDictionary(name => name, name => _records[key][name]));

    public Task<string[]> ReadNamesAsync(string key) => Locked(() => RecordOf(key).Keys.ToArray());

    public Task<WriteOutcome> WriteAsync(StoreWrite write) => Locked(() =>
        write.Revision?.SequenceEqual(RecordOf(write.Key).GetValueOrDefault(IStore.RevisionField, [])) == false
            ? WriteOutcome.Stale
        : write.Index.Quota is var (range, most) && Within(range).Count() >= most ? WriteOutcome.OverQuota
        : Apply(write));

    public Task<string[]> ScanAsync(IndexRange range, int limit) => Locked(() => Within(range).Take(limit).ToArray());

    public Task<long> CountAsync(IndexRange range) => Locked(() => Within(range).LongCount());

    public Task CheckRoomAsync(long bytes = 0) => Task.CompletedTask;

    public Task<StoreSpace> MeasureAsync() =>
        Locked(() => new StoreSpace(_records.Values.Sum(record => record.Values.Sum(value => (long)value.Length)), null));

    private WriteOutcome Apply(StoreWrite write)
    {
        var record = _records[write.Key] = write.DeletesRecord ? [] : RecordOf(write.Key);
        foreach (var (name, value) in write.Fields)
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

        if (record.Count == 0)
        {
            _records.Remove(write.Key);
        }

        _index.ExceptWith(write.Index.Removed);
        _index.UnionWith(write.Index.Added);
        return WriteOutcome.Written;
    }

    private Dictionary<string, byte[]> RecordOf(string key) => _records.GetValueOrDefault(key) ?? [];

    private IEnumerable<string> Within(IndexRange range) =>
        _index.GetViewBetween(range.From, range.To).Reverse().Where(entry => entry != range.To);

    private Task<T> Locked<T>(Func<T> work)
    {
        lock (_gate)
        {
            return Task.FromResult(work());
        }
    }
}
