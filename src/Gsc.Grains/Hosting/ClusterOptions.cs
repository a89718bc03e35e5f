using System.Net;
using System.Security.Cryptography.X509Certificates;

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

    /// <summary>The authority that signed Redis's certificate, where the system does not trust it. Turns TLS on.</summary>
    public X509Certificate2? RedisAuthority { get; init; }

    /// <summary>Whether the process is a stateless client of the silos, and computes nothing. Needs Redis.</summary>
    public bool IsClient { get; init; }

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

    /// <summary>The campaigns that may be queued or running at once, in the whole cluster.</summary>
    public int QueueLimit { get; init; } = DefaultQueueLimit;

    /// <summary>The threads that a silo computes on.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}

/// <param name="Certificate">This member's, with its private key.</param>
/// <param name="Authority">Whoever holds a certificate that it signed is a member. It may be the certificate itself.</param>
public sealed record ClusterTls(X509Certificate2 Certificate, X509Certificate2 Authority);
