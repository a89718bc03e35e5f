using System.Net;
using System.Security.Cryptography.X509Certificates;
using Gsc.Grains.Security;

namespace Gsc.Grains.Hosting;

/// <summary>How a process takes part in a cluster. With no store named, it is a cluster of one that keeps nothing.</summary>
public sealed class ClusterOptions
{
    public const string DefaultName = "gsc";
    public const int DefaultQueueLimit = 1000;

    /// <summary>The folder of a SQLite database, for a cluster of one process.</summary>
    public string? DataFolder { get; init; }

    /// <summary>A StackExchange.Redis connection string, for a cluster of many. It may hold a password: never log it.</summary>
    public string? Redis { get; init; }

    /// <summary>Those who may have signed Redis's certificate, in place of the system's. Turns TLS on.</summary>
    public Renewable<X509Certificate2Collection>? RedisAuthorities { get; init; }

    /// <summary>Whether the process is a stateless client of the silos, and computes nothing. Needs Redis.</summary>
    public bool IsClient { get; init; }

    /// <summary>
    /// Whether the process plans one campaign and ends. Nobody would read its passes again, so they are neither cached nor
    /// stored, which for a great fleet saves most of a gigabyte.
    /// </summary>
    public bool IsSingleUse { get; init; }

    /// <summary>Keeps clusters apart that share one Redis.</summary>
    public string Name { get; init; } = DefaultName;

    /// <summary>Where a silo listens for other silos and for gateways.</summary>
    public IPAddress Bind { get; init; } = IPAddress.Loopback;

    /// <summary>
    /// Where the others find this silo. By default it is the bound address, or the host's own where that is any.
    /// </summary>
    public IPAddress? Advertise { get; init; }

    /// <summary>For other silos. A free one where it is 0.</summary>
    public int SiloPort { get; init; }

    /// <summary>For gateways. A free one where it is 0.</summary>
    public int ClientPort { get; init; }

    /// <summary>Mutual TLS among silos and gateways; null for none.</summary>
    public ClusterTls? Tls { get; init; }

    /// <summary>How long an ended campaign is kept; null for ever.</summary>
    public TimeSpan? Retention { get; init; }

    /// <summary>Whether a store that release 1.0.0 began is exempt from the retention, which its owner never chose.</summary>
    public bool SparesInheritedStore { get; init; }

    /// <summary>The campaigns that may be queued or running at once, in the whole cluster.</summary>
    public int QueueLimit { get; init; } = DefaultQueueLimit;

    /// <summary>The threads that a silo computes on.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The memory that a silo plans within; null for its container's limit, or its machine's memory.</summary>
    public long? MemoryBytes { get; init; }
}
