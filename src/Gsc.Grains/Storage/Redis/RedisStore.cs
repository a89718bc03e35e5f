using Gsc.Grains.Errors;
using Gsc.Grains.Memory;
using StackExchange.Redis;

namespace Gsc.Grains.Storage.Redis;

/// <summary>A hash for each record, under <c>CLUSTER/records/</c>, and the sorted set <c>CLUSTER/index</c>.</summary>
internal sealed class RedisStore(ConfigurationOptions configuration, string cluster) : IStore, IDisposable
{
    // Changes nothing, since the key never exists, but fails as any write would.
    private const string CheckWritable = "redis.call('SET', KEYS[3], '', 'XX')";

    // Six arguments of conditions, and then triples: a command, a field or an entry, and a value. Returns a WriteOutcome.
    private const string WriteScript = $"""
        if ARGV[1] == '1' and (redis.call('HGET', KEYS[1], '{IStore.RevisionField}') or '') ~= ARGV[2] then return 1 end
        if ARGV[3] ~= '' and redis.call('ZLEXCOUNT', KEYS[2], ARGV[4], ARGV[5]) >= tonumber(ARGV[3]) then return 2 end
        if ARGV[6] == '1' then {RedisConnection.EvenIfFull} else {CheckWritable} end
        for i = 7, #ARGV, 3 do
          local command = ARGV[i]
          if command == 'HSET' then redis.call(command, KEYS[1], ARGV[i + 1], ARGV[i + 2])
          elseif command == 'HDEL' then redis.call(command, KEYS[1], ARGV[i + 1])
          elseif command == 'ZADD' then redis.call(command, KEYS[2], 0, ARGV[i + 1])
          elseif command == 'ZREM' then redis.call(command, KEYS[2], ARGV[i + 1])
          else redis.call('UNLINK', KEYS[1]) end
        end
        return 0
        """;

    // A user who may not ask gets no figures, and learns of a full store from its writes.
    private const string MeasureScript = """
        local info = redis.pcall('INFO', 'memory')
        if type(info) ~= 'string' then info = '' end
        return { string.match(info, 'used_memory:(%d+)') or '0', string.match(info, 'maxmemory:(%d+)') or '0' }
        """;

    private readonly RedisConnection _redis = new(configuration);
    private readonly RedisKey _index = $"{cluster}/index";

    public bool WantsCompression => true;

    public Task OpenAsync() => _redis.UseAsync(redis => redis.PingAsync());

    public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names) => _redis.UseAsync(async redis => names
        .Zip(await redis.HashGetAsync(KeyOf(key), [.. names]))
        .Where(field => !field.Second.IsNull)
        .ToDictionary(field => field.First, field => (byte[])field.Second!));

    public Task<string[]> ReadNamesAsync(string key) => _redis.UseAsync(redis => TextsAsync(redis.HashKeysAsync(KeyOf(key))));

    public async Task<WriteOutcome> WriteAsync(StoreWrite write)
    {
        // Redis answers a value over its limit by dropping the connection, which would look like an outage.
        if (write.Fields.Any(field => field.Value?.Length > IStore.LargestFieldBytes))
        {
            throw new StoreRefusedException($"The store refused a field of more than {IStore.LargestFieldBytes:N0} bytes.");
        }

        RedisValue[] quota = write.Index.Quota is var (range, most) ? [most, $"[{range.From}", $"({range.To}"] : ["", "", ""];
        RedisValue[] conditions = [write.Revision is not null, write.Revision ?? [], .. quota, write.IsEssential];
        var steps = StepsOf(write).SelectMany(step => step);
        return (WriteOutcome)(int)await _redis.RunAsync(WriteScript, KeysOf(write.Key), [.. conditions, .. steps]);
    }

    public Task<string[]> ScanAsync(IndexRange range, int limit) => _redis.UseAsync(redis => TextsAsync(
        redis.SortedSetRangeByValueAsync(_index, range.From, range.To, Exclude.Stop, Order.Descending, take: limit)));

    public Task<long> CountAsync(IndexRange range) =>
        _redis.UseAsync(redis => redis.SortedSetLengthByValueAsync(_index, range.From, range.To, Exclude.Stop));

    public async Task CheckRoomAsync(long bytes = 0)
    {
        await _redis.RunAsync(CheckWritable, KeysOf(""));
        if (await MeasureAsync() is { LimitBytes: { } limit } space && space.UsedBytes + bytes > limit)
        {
            // A value is stored beside the one that it replaces, so one of more than half the limit never fits for long.
            throw 2 * bytes <= limit ? _redis.Full() : new StoreRefusedException(
                $"The store refused a value of {ByteSize.Format(bytes)}: the maxmemory of {_redis.Name} is only "
                + $"{ByteSize.Format(limit)}. Raise it, or plan less at once.");
        }
    }

    public async Task<StoreSpace> MeasureAsync()
    {
        var figures = (long[])(await _redis.RunAsync(MeasureScript, [_index]))!;
        return new StoreSpace(figures[0], figures[1] > 0 ? figures[1] : null);
    }

    public void Dispose() => _redis.Dispose();

    private static IEnumerable<RedisValue[]> StepsOf(StoreWrite write) =>
    [
        .. write.DeletesRecord ? [["UNLINK", "", ""]] : Array.Empty<RedisValue[]>(),
        .. write.Fields.Select(
            field => new RedisValue[] { field.Value is null ? "HDEL" : "HSET", field.Name, field.Value ?? [] }),
        .. write.Index.Removed.Select(entry => new RedisValue[] { "ZREM", entry, "" }),
        .. write.Index.Added.Select(entry => new RedisValue[] { "ZADD", entry, "" }),
    ];

    private static async Task<string[]> TextsAsync(Task<RedisValue[]> values) =>
        Array.ConvertAll(await values, value => value.ToString());

    private RedisKey KeyOf(string key) => $"{cluster}/records/{key}";

    private RedisKey[] KeysOf(string key) => [KeyOf(key), _index, $"{cluster}/probe"];
}
