using Gsc.Grains.Compute;
using Gsc.Grains.Errors;
using Microsoft.Data.Sqlite;

namespace Gsc.Grains.Storage;

/// <summary>A database in a folder, for one process at a time.</summary>
internal sealed class SqliteStore(string folder) : IStore, IDisposable
{
    public const string FileName = "gsc.db";

    // A full sync makes an acknowledged campaign outlast a power cut, and not only a crash.
    private static readonly string Schema = $"""
        PRAGMA journal_mode = WAL;
        PRAGMA synchronous = FULL;
        CREATE TABLE IF NOT EXISTS fields (key TEXT NOT NULL, name TEXT NOT NULL, value BLOB NOT NULL, PRIMARY KEY (key, name));
        PRAGMA user_version = {StoredRecord.FormatVersion};
        """;

    private readonly Turns _turns = new();
    private readonly SqliteConnection _connection = new();

    private FileStream? _ownership;

    public Task OpenAsync() => InTurnAsync(() =>
    {
        Directory.CreateDirectory(folder);
        _ownership = TakeOwnership();
        var path = Path.GetFullPath(Path.Combine(folder, FileName));
        _connection.ConnectionString = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString();
        _connection.Open();
        using var query = Command("PRAGMA user_version");
        var version = (long)query.ExecuteScalar()!;
        return version <= StoredRecord.FormatVersion ? Execute(Schema) : throw StoredRecord.Newer($"{version}");
    });

    public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names) => InTurnAsync(() => Read(key, names));

    public Task<bool> TryWriteAsync(string key, byte[] revision, IReadOnlyList<StoredField> changes) =>
        TryChangeAsync(key, revision, () => Write(key, changes));

    public Task<bool> TryDeleteAsync(string key, byte[] revision) =>
        TryChangeAsync(key, revision, () => Execute("DELETE FROM fields WHERE key = $0", key));

    public void Dispose()
    {
        using var turn = _turns.TakeAsync().GetAwaiter().GetResult();
        _connection.Dispose();
        _ownership?.Dispose();
    }

    private FileStream TakeOwnership()
    {
        var path = Path.Combine(folder, "gsc.lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new UnavailableException(
                $"Another gsc is using {folder}. Stop it or name another folder; a cluster needs Redis.");
        }
    }

    private Dictionary<string, byte[]> Read(string key, string[] names)
    {
        var filter = names is [] ? "" : $" AND name IN ({string.Join(", ", names.Select((_, i) => $"${i + 1}"))})";
        using var query = Command($"SELECT name, value FROM fields WHERE key = $0{filter}", [key, .. names]);
        using var rows = query.ExecuteReader();
        var fields = new Dictionary<string, byte[]>();
        while (rows.Read())
        {
            fields[rows.GetString(0)] = rows.GetFieldValue<byte[]>(1);
        }

        return fields;
    }

    private void Write(string key, IReadOnlyList<StoredField> changes)
    {
        foreach (var (name, value) in changes)
        {
            _ = value is null
                ? Execute("DELETE FROM fields WHERE key = $0 AND name = $1", key, name)
                : Execute("REPLACE INTO fields VALUES ($0, $1, $2)", key, name, value);
        }
    }

    private Task<bool> TryChangeAsync(string key, byte[] revision, Action change) => InTurnAsync(() =>
    {
        using var transaction = _connection.BeginTransaction();
        if (!revision.SequenceEqual(Read(key, [IStore.RevisionField]).GetValueOrDefault(IStore.RevisionField, [])))
        {
            return false;
        }

        change();
        transaction.Commit();
        return true;
    });

    private int Execute(string sql, params object[] values)
    {
        using var command = Command(sql, values);
        return command.ExecuteNonQuery();
    }

    private SqliteCommand Command(string sql, params object[] values)
    {
        var command = _connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"${i}", value)));
        return command;
    }

    /// <summary>SQLite blocks, so its work leaves the grain's thread.</summary>
    private async Task<T> InTurnAsync<T>(Func<T> work)
    {
        using var turn = await _turns.TakeAsync().ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is SqliteException or IOException or UnauthorizedAccessException)
        {
            throw new UnavailableException($"The database in {folder} cannot be used. {fault.Message}");
        }
    }
}
