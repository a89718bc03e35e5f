using System.Text.Json;
using Gsc.Grains.Storage.Redis;
using Orleans.Messaging;
using StackExchange.Redis;

namespace Gsc.Grains.Membership;

/// <summary>
/// The cluster's silos, in the hash <c>CLUSTER/silos</c>, over a connection that carries nothing else. Orleans' own table
/// cannot be written while Redis is full. No silo could then start or be voted out, and nobody could make room.
/// </summary>
/// <remarks>The table's version stands for every row's tag. A heartbeat is a field beside its row, and changes neither.</remarks>
internal sealed class RedisMembershipTable(ConfigurationOptions configuration, string cluster)
    : IMembershipTable, IGatewayListProvider, IDisposable
{
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(2);

    private const string VersionField = "version";
    private const string RowPrefix = "row ";
    private const string HeartbeatPrefix = "alive ";

    // The version that was read, the next one, a row's field, whether it must exist, and its value.
    private const string WriteScript = $"""
        if (redis.call('HGET', KEYS[1], '{VersionField}') or '0') ~= ARGV[1] then return 0 end
        if redis.call('HEXISTS', KEYS[1], ARGV[3]) ~= tonumber(ARGV[4]) then return 0 end
        {RedisConnection.EvenIfFull}
        redis.call('HSET', KEYS[1], '{VersionField}', ARGV[2], ARGV[3], ARGV[5])
        return 1
        """;

    private const string HeartbeatScript = $"""
        if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 0 then return end
        {RedisConnection.EvenIfFull}
        redis.call('HSET', KEYS[1], ARGV[2], ARGV[3])
        """;

    private readonly RedisConnection _redis = new(configuration);
    private readonly RedisKey _key = $"{cluster}/silos";

    public TimeSpan MaxStaleness => Heartbeat;

    public bool IsUpdatable => true;

    public Task InitializeMembershipTable(bool tryInitTableVersion) => _redis.UseAsync(redis => redis.PingAsync());

    public Task InitializeGatewayListProvider() => InitializeMembershipTable(tryInitTableVersion: false);

    public async Task<MembershipTableData> ReadAll()
    {
        var fields = (await _redis.UseAsync(redis => redis.HashGetAllAsync(_key))).ToStringDictionary();
        var version = fields.GetValueOrDefault(VersionField, "0");
        var rows = fields.Where(field => field.Key.StartsWith(RowPrefix, StringComparison.Ordinal))
            .Select(field => JsonSerializer.Deserialize<MemberRow>(field.Value)!)
            .Select(row => row.ToEntry(new DateTime(
                long.Parse(fields.GetValueOrDefault(HeartbeatPrefix + row.Address, "0")), DateTimeKind.Utc)));
        return new([.. rows.Select(entry => Tuple.Create(entry, version))], new TableVersion(int.Parse(version), version));
    }

    public async Task<MembershipTableData> ReadRow(SiloAddress key)
    {
        var table = await ReadAll();
        return table.TryGet(key) is { } row ? new(row, table.Version) : new(table.Version);
    }

    public async Task<IList<Uri>> GetGateways() =>
    [
        .. (await ReadAll()).Members.Select(row => row.Item1)
            .Where(silo => silo is { Status: SiloStatus.Active, ProxyPort: > 0 })
            .Select(silo => SiloAddress.New(silo.SiloAddress.Endpoint.Address, silo.ProxyPort, silo.SiloAddress.Generation))
            .Select(gateway => gateway.ToGatewayUri()),
    ];

    public Task<bool> InsertRow(MembershipEntry entry, TableVersion tableVersion) =>
        WriteAsync(entry, tableVersion, exists: false);

    public Task<bool> UpdateRow(MembershipEntry entry, string etag, TableVersion tableVersion) =>
        WriteAsync(entry, tableVersion, exists: true);

    public Task UpdateIAmAlive(MembershipEntry entry) =>
        _redis.RunAsync(HeartbeatScript, [_key], [.. FieldsOf(entry), entry.IAmAliveTime.Ticks]);

    public async Task CleanupDefunctSiloEntries(DateTimeOffset beforeDate)
    {
        var defunct = (await ReadAll()).Members.Select(row => row.Item1).Where(silo => silo.Status == SiloStatus.Dead
            && (silo.SuspectTimes ?? []).Select(vote => vote.Item2).Append(silo.IAmAliveTime).Max() < beforeDate.UtcDateTime);
        await _redis.UseAsync(redis => redis.HashDeleteAsync(_key, [.. defunct.SelectMany(FieldsOf)]));
    }

    public Task DeleteMembershipTableEntries(string clusterId) => _redis.UseAsync(redis => redis.KeyDeleteAsync(_key));

    /// <summary>Whether a silo of format 1 still beats, in the table that Orleans kept for those. It may take seconds.</summary>
    public async Task<bool> HasFormat1SiloAsync(CancellationToken cancellation)
    {
        // Silos that were killed are still listed as active, and clocks differ, so only a row that changes tells.
        var before = await ReadFormat1Async();
        for (var beats = 0; beats < 4 && before.Count > 0; beats++)
        {
            await Task.Delay(Heartbeat, cancellation);
            if (!before.SetEquals(await ReadFormat1Async()))
            {
                return true;
            }
        }

        return false;

        async Task<HashSet<RedisValue>> ReadFormat1Async() =>
            [.. await _redis.UseAsync(redis => redis.HashValuesAsync($"{cluster}/members/{cluster}"))];
    }

    public void Dispose() => _redis.Dispose();

    private static RedisValue[] FieldsOf(MembershipEntry silo) =>
        [RowPrefix + silo.SiloAddress.ToParsableString(), HeartbeatPrefix + silo.SiloAddress.ToParsableString()];

    private async Task<bool> WriteAsync(MembershipEntry entry, TableVersion next, bool exists)
    {
        var row = JsonSerializer.Serialize(MemberRow.Of(entry));
        return (bool)await _redis.RunAsync(WriteScript, [_key], next.VersionEtag, next.Version, FieldsOf(entry)[0], exists, row);
    }
}
