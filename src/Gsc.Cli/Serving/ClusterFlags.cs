using System.Net;
using Gsc.Grains.Hosting;
using Gsc.Grains.Security;

namespace Gsc.Cli.Serving;

internal static class ClusterFlags
{
    // A fixed port lets a restarted silo replace its old self at once, where the others would have to find that one dead.
    private const int DefaultSiloPort = 11111;
    private const int MostThreads = 1024;
    private const int LeastMib = 256;
    private const int AutoRetentionDays = 30;

    private static readonly Flag Data = new("--data", "folder", "Keeps campaigns in SQLite there, for a server of one process.");
    private static readonly Flag Redis = new("--redis", "connection", "Joins the cluster in that Redis, such as localhost:6379.");
    private static readonly Flag RedisAuthority =
        new("--redis-ca", "file", "The PEM authorities of Redis's certificate. Turns TLS on.");
    private static readonly Flag Name =
        new("--cluster", "name", $"Keeps clusters in one Redis apart. Default: {ClusterOptions.DefaultName}.");
    private static readonly Flag SiloPort =
        new("--silo-port", "port", $"For other silos. Default: {DefaultSiloPort}.");
    private static readonly Flag ClientPort = new("--client-port", "port", "A silo's port for gateways. Default: a free one.");
    private static readonly Flag Advertise =
        new("--advertise", "address", "Where others find this silo. Default: where it listens.");
    private static readonly Flag Certificate =
        new("--cluster-cert", "file", "A PEM certificate and its chain, for mutual TLS among silos and gateways.");
    private static readonly Flag Key = new("--cluster-key", "file", "Its PEM private key.");
    private static readonly Flag Authority = new("--cluster-ca", "file", "PEM authorities whose certificates make members.");
    private static readonly Flag Threads =
        new("--threads", "count", "The threads that a silo computes on. Default: one for each core.");
    private static readonly Flag Memory =
        new("--memory-mib", "count", "The memory that a server plans within. Default: its container's, or its machine's.");
    private static readonly Flag Retention = new(
        "--retention",
        "duration",
        $"Deletes campaigns this long after their end. Default: never. 'auto' is {AutoRetentionDays}d, "
        + "or never in a store that release 1.0.0 began.");
    private static readonly Flag Queue =
        new("--max-queue", "count", $"Campaigns open at once. Default: {ClusterOptions.DefaultQueueLimit}.");

    public static IReadOnlyList<Flag> All { get; } =
    [
        Data, Redis, RedisAuthority, Name, SiloPort, ClientPort, Advertise,
        Certificate, Key, Authority, Threads, Memory, Retention, Queue,
    ];

    public static ClusterOptions Read(FlagValues values, ServerRole role, IPAddress bind)
    {
        var redis = values.Text(Redis);
        if (redis is not null && values.Text(Data) is not null)
        {
            values.Error(Data, "A server has one store. Give --data for a single process, or --redis for a cluster.");
        }

        if (redis is null && role != ServerRole.All)
        {
            values.Error(ServerFlags.Role, "A silo or a gateway alone is part of a cluster, and needs --redis.");
        }

        values.Require(RedisAuthority, Redis);
        values.Require(Certificate, Authority);
        values.Require(Authority, Certificate);
        var (identity, authority) = (values.Identity(Certificate, Key), values.Authorities(Authority));
        var hasAutoRetention = "auto".Equals(values.Text(Retention), StringComparison.OrdinalIgnoreCase);
        return new ClusterOptions
        {
            DataFolder = values.Text(Data),
            Redis = redis,
            RedisAuthorities = values.Authorities(RedisAuthority),
            IsClient = role == ServerRole.Gateway,
            Name = values.Text(Name) ?? ClusterOptions.DefaultName,
            Bind = redis is null ? IPAddress.Loopback : bind,
            Advertise = values.Address(Advertise),
            SiloPort = values.Port(SiloPort) ?? (redis is null ? 0 : DefaultSiloPort),
            ClientPort = values.Port(ClientPort) ?? 0,
            Tls = identity is not null && authority is not null ? new ClusterTls(identity, authority) : null,
            Retention = hasAutoRetention ? TimeSpan.FromDays(AutoRetentionDays) : values.Duration(Retention),
            SparesInheritedStore = hasAutoRetention,
            QueueLimit = values.Count(Queue) ?? ClusterOptions.DefaultQueueLimit,
            Threads = values.Count(Threads, MostThreads) ?? Environment.ProcessorCount,
            MemoryBytes = values.Whole(Memory, LeastMib, int.MaxValue) << 20,
        };
    }
}
