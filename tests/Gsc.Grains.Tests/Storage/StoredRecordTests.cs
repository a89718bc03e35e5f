using Gsc.Grains.Errors;
using Gsc.Grains.Storage;
using Gsc.Grains.Storage.Sqlite;
using Orleans.Storage;

namespace Gsc.Grains.Tests.Storage;

public sealed class StoredRecordTests : IDisposable
{
    private const string Key = "it's";

    private static readonly IndexRange Letters = IndexRange.Of("letters");

    private readonly ScratchFolder _scratch = new();
    private readonly SqliteStore _sqlite;

    public StoredRecordTests() => _sqlite = new SqliteStore(_scratch.PathOf("a; b='c'"));

    public void Dispose()
    {
        _sqlite.Dispose();
        _scratch.Dispose();
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task A_record_has_one_writer_and_changes_whole(bool onDisk)
    {
        var store = await OpenAsync(onDisk);
        var (first, second) = (new StoredRecord(store, Key), new StoredRecord(store, Key));

        await first.WriteAsync([new("kept", []), new("dropped", [1])]);
        Assert.Equal(WriteOutcome.Stale, await second.WriteAsync([new("kept", [9])]));
        await second.LoadAsync();
        await second.WriteAsync([new("added", [2, 0]), new("dropped", null)]);
        Assert.Equal(WriteOutcome.Stale, await first.WriteAsync([new("kept", Noise(2_000_000))], new([], [Letters.Entry("a")])));
        await Assert.ThrowsAsync<InconsistentStateException>(() => first.DeleteAsync([]));

        Assert.Equal(["added", "kept"], (await first.LoadAsync()).Order());
        Assert.Equal([2, 0], (await first.ReadAsync("added")).Bytes);
        Assert.Empty((await first.ReadAsync("kept")).Bytes);
        Assert.Equal(0, await store.CountAsync(Letters));
        await first.DeleteAsync([]);
        Assert.Empty(await store.ReadNamesAsync(Key));
    }

    [Theory, InlineData(768 << 10), InlineData((768 << 10) + 1), InlineData(3 << 20)]
    public async Task A_large_value_is_stored_in_small_fields_which_go_when_it_is_replaced(int length)
    {
        var store = await OpenAsync(onDisk: true);
        var (record, value) = (new StoredRecord(store, Key), Noise(length));

        await record.WriteAsync([new("large", value)]);

        var fields = await store.ReadAsync(Key, await store.ReadNamesAsync(Key));
        Assert.All(fields.Values, field => Assert.InRange(field.Length, 1, IStore.LargestFieldBytes));
        Assert.Equal(value, (await record.ReadAsync("large")).Bytes);
        var successor = new StoredRecord(store, Key);
        await successor.LoadAsync();
        await successor.WriteAsync([new("large", [1])]);
        Assert.Equal(["+large", "format", "revision"], (await store.ReadNamesAsync(Key)).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task Values_are_compressed()
    {
        var store = await OpenAsync(onDisk: true);

        await new StoredRecord(store, Key).WriteAsync([new("zeros", new byte[5_000_000])]);

        Assert.InRange((await store.MeasureAsync()).UsedBytes, 1, 100_000);
    }

    [Fact]
    public async Task A_reader_sees_one_whole_value_while_another_replaces_it()
    {
        var store = await OpenAsync(onDisk: true);
        var writer = new StoredRecord(store, Key);
        await WriteAsync(0);

        var writing = Task.Run(async () =>
        {
            for (byte fill = 1; fill < 20; fill++)
            {
                await WriteAsync(fill);
            }
        }, TestCluster.Token);
        while (!writing.IsCompleted)
        {
            var read = (await new StoredRecord(store, Key).ReadAsync("large")).Bytes;
            Assert.Equal(-1, read.IndexOfAnyExcept(read[0]));
        }

        await writing;

        Task WriteAsync(byte fill) => writer.WriteAsync([new("large", [.. Enumerable.Repeat(fill, 4_000_000)])]);
    }

    [Fact]
    public async Task A_lost_chunk_is_reported_as_damage()
    {
        var store = new MemoryStore();
        await new StoredRecord(store, Key).WriteAsync([new("large", Noise(2_000_000))]);
        var chunk = (await store.ReadNamesAsync(Key)).First(name => name.StartsWith('#'));
        await store.WriteAsync(new(Key, null) { Fields = [new(chunk, null)] });

        await Assert.ThrowsAsync<StoreRefusedException>(() => new StoredRecord(store, Key).ReadAsync("large"));
    }

    [Fact]
    public async Task Each_value_tells_the_format_that_wrote_it()
    {
        var store = new MemoryStore();
        await store.WriteAsync(new(Key, []) { Fields = [new("format", "1"u8.ToArray()), new("old", [2, 7]), new("new", [8])] });
        var record = new StoredRecord(store, Key);
        await record.LoadAsync();

        await record.WriteAsync([new("new", [9])]);

        var values = await record.ReadAsync(["old", "new"]);
        Assert.Equal((1, 2, 2), (values["old"].Format, values["new"].Format, record.Format));
        Assert.Equal([2, 7, 9], [.. values["old"].Bytes, .. values["new"].Bytes]);
    }

    [Fact]
    public async Task Chunks_of_a_record_that_was_never_made_are_removed_in_time()
    {
        var store = new FailingStore(new UnavailableException("Down."));
        var crashed = new StoredRecord(store, Key);
        await Assert.ThrowsAsync<UnavailableException>(() => crashed.WriteAsync([new("checkpoint", Noise(2_000_000))]));
        store.Recover();
        await new StoredRecord(store, "whole").WriteAsync([new("large", Noise(2_000_000))]);

        await ChunkUpload.RemoveAbandonedAsync(store, DateTime.UtcNow.AddHours(-1));
        Assert.NotEmpty(await store.ReadNamesAsync(Key));
        await ChunkUpload.RemoveAbandonedAsync(store, DateTime.UtcNow.AddHours(1));

        Assert.Empty(await store.ReadNamesAsync(Key));
        Assert.NotNull(await new StoredRecord(store, "whole").ReadAsync("large"));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task The_index_is_read_backwards_by_range_and_keeps_a_quota(bool onDisk)
    {
        var store = await OpenAsync(onDisk);
        string[] entries = ["letter z", "letters a", "letters b é", "letters c", "letters:x a"];
        await new StoredRecord(store, Key).WriteAsync([], new([], entries));

        var over = await new StoredRecord(store, "next").WriteAsync([], new([], ["letters d"]) { Quota = (Letters, 3) });

        Assert.Equal((WriteOutcome.OverQuota, 3), (over, await store.CountAsync(Letters)));
        Assert.Equal(["letters c", "letters b é"], await store.ScanAsync(Letters, limit: 2));
        Assert.Equal(["letters a"], await store.ScanAsync(Letters.Before("b"), limit: 9));
    }

    private static byte[] Noise(int length)
    {
        var bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }

    private async Task<IStore> OpenAsync(bool onDisk)
    {
        IStore store = onDisk ? _sqlite : new MemoryStore();
        await store.OpenAsync();
        return store;
    }
}
