using Gsc.Grains.Errors;
using Gsc.Grains.Storage.Redis;
using Gsc.Grains.Storage.Sqlite;
using Gsc.Text.Findings;
using Microsoft.Data.Sqlite;

namespace Gsc.Grains.Tests.Storage;

public sealed class StoreTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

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
        var path = _scratch.PathOf(SqliteDatabase.FileName);
        using (var connection = new SqliteConnection($"Data Source={path};Pooling=false"))
        {
            connection.Open();
            using var command = new SqliteCommand("PRAGMA user_version = 3", connection);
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
        _scratch.Write(SqliteDatabase.FileName, new string('x', 4096));
        using var store = new SqliteStore(_scratch.Root);

        Assert.Contains("not a database", (await Assert.ThrowsAsync<UnavailableException>(store.OpenAsync)).Message);
    }

    [Theory]
    [InlineData("localhost:7000,user=ops,password=p@ss,ssl=true,defaultDatabase=3")]
    [InlineData("rediss://ops:p%40ss@localhost:7000/3")]
    public void A_Redis_connection_is_read_in_either_form(string connection)
    {
        var redis = RedisConfiguration.Parse(connection, authorities: null);

        Assert.Equal(("ops", "p@ss", true, 3), (redis.User, redis.Password, redis.Ssl, redis.DefaultDatabase));
        Assert.EndsWith("localhost:7000", $"{redis.EndPoints[0]}");
    }

    [Fact]
    public void A_wrong_Redis_connection_is_refused_without_its_password()
    {
        var refusal = Assert.Throws<BadInputException>(
            () => RedisConfiguration.Parse("localhost,pasword=secret", authorities: null));

        Assert.DoesNotContain("secret", refusal.Message);
    }
}
