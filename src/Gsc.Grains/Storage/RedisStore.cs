using Gsc.Grains.Errors;
using StackExchange.Redis;

namespace Gsc.Grains.Storage;

/// <summary>A hash for each record, under <c>CLUSTER/records/</c>. The membership table shares the connection.</summary>
internal sealed class RedisStore(ConfigurationOptions configuration, string cluster) : IStore, IDisposable
{
    private const string CheckRevision =
        $"if (redis.call('HGET', KEYS[1], '{IStore.RevisionField}') or '') ~= ARGV[1] then return 0 end";

    // After the revision come triples: a name, whether the field stays, and its value.
    private const string WriteScript = $"""
        {CheckRevision}
        for i = 2, #ARGV, 3 do
          if ARGV[i + 1] == '1' then
            redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 2])
          else
            redis.call('HDEL', KEYS[1], ARGV[i])
          end
        end
        return 1
        """;

    private const string DeleteScript = $"""
        {CheckRevision}
        redis.call('UNLINK', KEYS[1])
        return 1
        """;

    private readonly Lazy<Task<ConnectionMultiplexer>> _connection = new(() => ConnectionMultiplexer.ConnectAsync(configuration));

    public Task<ConnectionMultiplexer> Connection => _connection.Value;

    public Task OpenAsync() => UseAsync(redis => redis.PingAsync());

    public Task<Dictionary<string, byte[]>> ReadAsync(string key, string[] names) => UseAsync(async redis =>
    {
        var entries = names is []
            ? await redis.HashGetAllAsync(KeyOf(key))
            : names.Zip(await redis.HashGetAsync(KeyOf(key), [.. names]), (name, value) => new HashEntry(name, value));
        return entries.Where(entry => !entry.Value.IsNull)
            .ToDictionary(entry => entry.Name.ToString(), entry => (byte[])entry.Value!);
    });

    public Task<bool> TryWriteAsync(string key, byte[] revision, IReadOnlyList<StoredField> changes) => RunAsync(
        WriteScript, key, [revision, .. changes.SelectMany(ToTriple)]);

    public Task<bool> TryDeleteAsync(string key, byte[] revision) => RunAsync(DeleteScript, key, [revision]);

    public void Dispose()
    {
        if (_connection is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            _connection.Value.Result.Dispose();
        }
    }

    private static RedisValue[] ToTriple(StoredField field) => [field.Name, field.Value is not null, field.Value ?? []];

    private RedisKey KeyOf(string key) => $"{cluster}/records/{key}";

    private Task<bool> RunAsync(string script, string key, RedisValue[] arguments) =>
        UseAsync(async redis => (bool)await redis.ScriptEvaluateAsync(script, [KeyOf(key)], arguments));

    private async Task<T> UseAsync<T>(Func<IDatabase, Task<T>> work)
    {
        try
        {
            return await work((await Connection).GetDatabase());
        }
        catch (Exception fault) when (fault is RedisException or TimeoutException)
        {
            // The client's own messages are pages long, and may quote the connection string.
            var cause = fault switch
            {
                RedisServerException => $"answered: {fault.Message}",
                RedisConnectionException { FailureType: ConnectionFailureType.AuthenticationFailure } =>
                    "refused the password or the TLS set-up",
                _ => "cannot be reached",
            };
            var address = EndPointCollection.ToString(configuration.EndPoints[0]);
            throw new UnavailableException($"The store is down: Redis at {address} {cause}.");
        }
    }
}
