namespace Gsc.Grains.Storage.Sqlite;

/// <summary>A row for each field of a record, and one for each entry of the index.</summary>
internal sealed class SqliteStore(string folder) : IStore, IDisposable
{
    // What ordinary writes leave free inside the file, for the essential ones.
    private const int ReserveBytes = 1 << 20;
    private const string InRange = "FROM entries WHERE entry >= $0 AND entry < $1";

    // A full sync makes an acknowledged campaign outlast a power cut, and not only a crash.
    private const string Settings = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;";

    private static readonly string Schema = $"""
        CREATE TABLE IF NOT EXISTS fields (key TEXT NOT NULL, name TEXT NOT NULL, value BLOB NOT NULL, PRIMARY KEY (key, name));
        CREATE TABLE IF NOT EXISTS entries (entry TEXT PRIMARY KEY) WITHOUT ROWID;
        PRAGMA user_version = {StoredFormat.Current};
        """;

    private readonly SqliteDatabase _database = new(folder);

    public bool WantsCompression => true;

    public Task OpenAsync() => _database.InTurnAsync(() =>
    {
        _database.Open();
        var format = _database.Number("PRAGMA user_version");
        _database.Execute(format switch
        {
            < StoredFormat.Current => Settings + Schema,
            StoredFormat.Current => Settings,
            _ => throw StoredFormat.Newer($"{format}"),
        });
        return format;
    });

    public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names) =>
        _database.InTurnAsync(() => Read(key, names));

    public Task<string[]> ReadNamesAsync(string key) => TextsAsync("SELECT name FROM fields WHERE key = $0", key);

    public Task<WriteOutcome> WriteAsync(StoreWrite write) => _database.InTurnAsync(() => _database.Transact(() =>
        write.Revision?.SequenceEqual(RevisionOf(write.Key)) == false ? WriteOutcome.Stale
        : write.Index.Quota is var (range, most) && Count(range) >= most ? WriteOutcome.OverQuota
        : Apply(write)));

    public Task<string[]> ScanAsync(IndexRange range, int limit) =>
        TextsAsync($"SELECT entry {InRange} ORDER BY entry DESC LIMIT $2", range.From, range.To, limit);

    public Task<long> CountAsync(IndexRange range) => _database.InTurnAsync(() => Count(range));

    public Task CheckRoomAsync(long bytes = 0) => _database.InTurnAsync(() =>
    {
        _database.Reserve(ReserveBytes + IStore.LargestFieldBytes + bytes);
        return true;
    });

    public Task<StoreSpace> MeasureAsync() => _database.InTurnAsync(() => new StoreSpace(_database.UsedBytes, null));

    public void Dispose() => _database.Dispose();

    private WriteOutcome Apply(StoreWrite write)
    {
        if (write.DeletesRecord)
        {
            _database.Execute("DELETE FROM fields WHERE key = $0", write.Key);
        }

        foreach (var (name, value) in write.Fields)
        {
            _database.Execute("DELETE FROM fields WHERE key = $0 AND name = $1", write.Key, name);
            if (value is not null)
            {
                _database.Execute("INSERT INTO fields VALUES ($0, $1, $2)", write.Key, name, value);
            }
        }

        foreach (var entry in write.Index.Removed)
        {
            _database.Execute("DELETE FROM entries WHERE entry = $0", entry);
        }

        foreach (var entry in write.Index.Added)
        {
            _database.Execute("REPLACE INTO entries VALUES ($0)", entry);
        }

        _database.Reserve(write.IsEssential ? 0 : ReserveBytes);
        return WriteOutcome.Written;
    }

    private Dictionary<string, byte[]> Read(string key, string[] names)
    {
        var places = string.Join(", ", names.Select((_, i) => $"${i + 1}"));
        return _database.Query(
            $"SELECT name, value FROM fields WHERE key = $0 AND name IN ({places})",
            [key, .. names],
            row => (row.GetString(0), row.GetFieldValue<byte[]>(1))).ToDictionary();
    }

    private byte[] RevisionOf(string key) => Read(key, [IStore.RevisionField]).GetValueOrDefault(IStore.RevisionField, []);

    private long Count(IndexRange range) => _database.Number($"SELECT count(*) {InRange}", range.From, range.To);

    private Task<string[]> TextsAsync(string sql, params object[] values) =>
        _database.InTurnAsync(() => _database.Query(sql, values, row => row.GetString(0)).ToArray());
}
