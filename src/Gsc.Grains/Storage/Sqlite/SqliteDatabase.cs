using System.Runtime.InteropServices;
using Gsc.Grains.Compute;
using Gsc.Grains.Errors;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Gsc.Grains.Storage.Sqlite;

/// <summary>The database file in a folder, for one process at a time, and one caller at a time.</summary>
internal sealed class SqliteDatabase(string folder) : IDisposable
{
    public const string FileName = "gsc.db";

    // The opcodes of sqlite3_file_control. Without a chunk size, SQLite ignores a size hint.
    private const int SizeHint = 5, ChunkSize = 6;
    private const int GrowthBytes = 256 << 10;

    private readonly Turns _turns = new();
    private readonly SqliteConnection _connection = new();
    private FileStream? _ownership;

    /// <summary>Within the open transaction, if any, and without the pages that deletions have freed.</summary>
    public long UsedBytes => (Number("PRAGMA page_count") - Number("PRAGMA freelist_count")) * Number("PRAGMA page_size");

    public void Open()
    {
        Directory.CreateDirectory(folder);
        _ownership = TakeOwnership();
        var path = Path.GetFullPath(Path.Combine(folder, FileName));
        _connection.ConnectionString = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString();
        _connection.Open();
        long growth = GrowthBytes;
        _ = FileControl(_connection.Handle!, 0, ChunkSize, ref growth);
    }

    /// <summary>
    /// Has the file take its room on the disk now. A commit goes to the write-ahead log, and one that the file then has no
    /// room for would stay there, until the log is too long to take even a deletion.
    /// </summary>
    public void Reserve(long spareBytes)
    {
        var bytes = Math.Max(UsedBytes + spareBytes, Number("PRAGMA page_count") * Number("PRAGMA page_size"));
        if (FileControl(_connection.Handle!, 0, SizeHint, ref bytes) != raw.SQLITE_OK)
        {
            throw Full();
        }
    }

    /// <summary>Commits unless the work throws. The work must be safe to repeat.</summary>
    public T Transact<T>(Func<T> work)
    {
        try
        {
            return Attempt();
        }
        catch (SqliteException fault) when (IsOutOfRoom(fault))
        {
            // The log cannot grow. Once it is copied into the file, it starts again in the room that it has.
            Execute("PRAGMA wal_checkpoint(RESTART)");
            return Attempt();
        }

        T Attempt()
        {
            using var transaction = _connection.BeginTransaction();
            var outcome = work();
            transaction.Commit();
            return outcome;
        }
    }

    public void Execute(string sql, params object[] values)
    {
        using var command = Command(sql, values);
        command.ExecuteNonQuery();
    }

    public long Number(string sql, params object[] values) => Query(sql, values, row => row.GetInt64(0))[0];

    public List<T> Query<T>(string sql, object[] values, Func<SqliteDataReader, T> read)
    {
        using var command = Command(sql, values);
        using var rows = command.ExecuteReader();
        var found = new List<T>();
        while (rows.Read())
        {
            found.Add(read(rows));
        }

        return found;
    }

    /// <summary>Every use goes through here. SQLite blocks, so its work leaves the grain's thread.</summary>
    public async Task<T> InTurnAsync<T>(Func<T> work)
    {
        using var turn = await _turns.TakeAsync().ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is SqliteException or IOException or UnauthorizedAccessException)
        {
            throw fault switch
            {
                SqliteException refusal when IsOutOfRoom(refusal) => Full(),
                SqliteException { SqliteErrorCode: raw.SQLITE_TOOBIG or raw.SQLITE_CORRUPT } =>
                    new StoreRefusedException($"The database in {folder} refused. {fault.Message}"),
                _ => (ClusterException)new UnavailableException($"The database in {folder} cannot be used. {fault.Message}"),
            };
        }
    }

    public void Dispose()
    {
        using var turn = _turns.TakeAsync().GetAwaiter().GetResult();
        _connection.Dispose();
        _ownership?.Dispose();
    }

    // A quota, or a limit on the size of files, shows as a failed write.
    private static bool IsOutOfRoom(SqliteException fault) =>
        fault is { SqliteErrorCode: raw.SQLITE_FULL } or { SqliteExtendedErrorCode: raw.SQLITE_IOERR_WRITE };

    /// <param name="database">0 for the main one.</param>
    [DllImport("e_sqlite3", EntryPoint = "sqlite3_file_control")]
    private static extern int FileControl(SafeHandle connection, nint database, int opcode, ref long argument);

    private StoreFullException Full() => new($"The disk that holds {folder} has no room left.");

    private SqliteCommand Command(string sql, object[] values)
    {
        var command = _connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"${i}", value)));
        return command;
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
}
