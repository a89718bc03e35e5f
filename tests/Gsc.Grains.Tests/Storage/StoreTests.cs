using Gsc.Grains.Errors;
using Gsc.Grains.Storage;
using Gsc.Text.Findings;
using Microsoft.Data.Sqlite;
using Orleans.Storage;

namespace Gsc.Grains.Tests.Storage;

public sealed class StoreTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_record_has_one_writer_and_changes_whole(bool onDisk)
    {
        using var sqlite = new SqliteStore(_scratch.PathOf("a; b='c'"));
        IStore store = onDisk ? sqlite : new MemoryStore();
        await store.OpenAsync();
        var (first, second) = (new StoredRecord(store, "it's"), new StoredRecord(store, "it's"));

        await first.WriteAsync(new("kept", []), new("dropped", [1]));
        Assert.False(await second.TryWriteAsync(new StoredField("kept", [9])));
        await second.LoadAsync("kept");
        await second.WriteAsync(new("added", [2, 0]), new("dropped", null));
        await Assert.ThrowsAsync<InconsistentStateException>(() => first.WriteAsync(new StoredField("kept", [9])));
        await Assert.ThrowsAsync<InconsistentStateException>(first.DeleteAsync);

        Assert.Equal(new Dictionary<string, byte[]> { ["kept"] = [], ["added"] = [2, 0] }, await first.LoadAsync());
        await first.DeleteAsync();
        Assert.Empty(await store.ReadAsync("it's", []));
    }

    [Fact]
    public async Task A_folder_serves_one_process_at_a_time()
    {
        using var first = new SqliteStore(_scratch.Root);
        using var second = new SqliteStore(_scratch.Root);
        await first.OpenAsync();

        Assert.Contains("Another gsc", (await Assert.ThrowsAsync<UnavailableException>(second.OpenAsync)).Message);
    }

    [Fact]
    public async Task A_newer_database_is_refused_and_untouched()
    {
        var path = _scratch.PathOf(SqliteStore.FileName);
        using (var connection = new SqliteConnection($"Data Source={path};Pooling=false"))
        {
            connection.Open();
            using var command = new SqliteCommand("PRAGMA user_version = 2", connection);
            command.ExecuteNonQuery();
        }

        var before = File.ReadAllBytes(path);
        using (var store = new SqliteStore(_scratch.Root))
        {
            await Assert.ThrowsAsync<NewerFormatException>(store.OpenAsync);
        }

        Assert.Equal(before, File.ReadAllBytes(path));
    }

    [Fact]
    public async Task A_file_that_is_no_database_is_refused_in_plain_words()
    {
        _scratch.Write(SqliteStore.FileName, new string('x', 4096));
        using var store = new SqliteStore(_scratch.Root);

        Assert.Contains("not a database", (await Assert.ThrowsAsync<UnavailableException>(store.OpenAsync)).Message);
    }

    [Theory]
    [InlineData("localhost:7000,user=ops,password=p@ss,ssl=true,defaultDatabase=3")]
    [InlineData("rediss://ops:p%40ss@localhost:7000/3")]
    public void A_Redis_connection_is_read_in_either_form(string connection)
    {
        var redis = RedisConfiguration.Parse(connection, authority: null);

        Assert.Equal(("ops", "p@ss", true, 3), (redis.User, redis.Password, redis.Ssl, redis.DefaultDatabase));
        Assert.EndsWith("localhost:7000", $"{redis.EndPoints[0]}");
    }

    [Fact]
    public void A_wrong_Redis_connection_is_refused_without_its_password()
    {
        var refusal = Assert.Throws<BadInputException>(
            () => RedisConfiguration.Parse("localhost,pasword=secret", authority: null));

        Assert.DoesNotContain("secret", refusal.Message);
    }
}
