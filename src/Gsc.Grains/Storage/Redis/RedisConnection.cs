using Gsc.Grains.Errors;
using StackExchange.Redis;

namespace Gsc.Grains.Storage.Redis;

/// <summary>One connection to Redis. It tells an outage from a full store, and both from a refusal.</summary>
internal sealed class RedisConnection(ConfigurationOptions configuration) : IDisposable
{
    /// <summary>
    /// Lets the rest of a script write while Redis is over its <c>maxmemory</c>. Redis checks that only at a script's first
    /// write, and lets one pass that takes no memory.
    /// </summary>
    public const string EvenIfFull = "redis.call('HDEL', KEYS[1], '')";

    // The errors that pass by themselves, or with a failover.
    private static readonly string[] Outages =
        ["LOADING", "BUSY", "READONLY", "MASTERDOWN", "NOREPLICAS", "TRYAGAIN", "CLUSTERDOWN", "NOAUTH", "NOSCRIPT"];

    private readonly Lock _gate = new();
    private Task<ConnectionMultiplexer>? _connection;

    public string Name => $"Redis at {EndPointCollection.ToString(configuration.EndPoints[0])}";

    public Task<RedisResult> RunAsync(string script, RedisKey[] keys, params RedisValue[] arguments) =>
        UseAsync(redis => redis.ScriptEvaluateAsync(script, keys, arguments));

    public async Task<T> UseAsync<T>(Func<IDatabase, Task<T>> work)
    {
        try
        {
            return await work((await ConnectAsync()).GetDatabase());
        }
        catch (Exception fault) when (fault is RedisException or TimeoutException)
        {
            throw Explain(fault);
        }
    }

    public StoreFullException Full() => new($"{Name} has reached its maxmemory.");

    public void Dispose()
    {
        if (_connection is { IsCompletedSuccessfully: true })
        {
            _connection.Result.Dispose();
        }
    }

    // Before Redis 7, an error inside a script came in the middle of a longer text.
    private static bool HasCode(string answer, string code) =>
        answer.StartsWith($"{code} ", StringComparison.Ordinal) || answer.Contains($" -{code} ", StringComparison.Ordinal);

    // A connection that has been made mends itself, but one that was never made has to be tried again.
    private Task<ConnectionMultiplexer> ConnectAsync()
    {
        lock (_gate)
        {
            return _connection is { IsFaulted: false }
                ? _connection
                : _connection = ConnectionMultiplexer.ConnectAsync(configuration);
        }
    }

    // The client's own messages are pages long, and may quote the connection string.
    private ClusterException Explain(Exception fault) => fault switch
    {
        RedisServerException when HasCode(fault.Message, "OOM") => Full(),
        RedisServerException when HasCode(fault.Message, "MISCONF") =>
            new StoreFullException($"{Name} cannot write to its disk."),
        RedisServerException when Outages.Any(code => HasCode(fault.Message, code)) => Down($"answered: {fault.Message}"),
        RedisServerException => new StoreRefusedException($"The store refused: {Name} answered: {fault.Message}"),
        RedisConnectionException { FailureType: ConnectionFailureType.AuthenticationFailure } =>
            Down("refused the password or the TLS set-up"),
        _ => Down("cannot be reached"),
    };

    private UnavailableException Down(string cause) => new($"The store is down: {Name} {cause}.");
}
