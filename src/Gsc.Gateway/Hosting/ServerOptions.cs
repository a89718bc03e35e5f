using System.Net;
using Gsc.Gateway.Access;
using Gsc.Gateway.Limits;
using Gsc.Gateway.Telemetry;
using Gsc.Grains.Hosting;
using Gsc.Grains.Security;
using Gsc.Text.Findings;

namespace Gsc.Gateway.Hosting;

/// <summary>All that a server can be told. The defaults give an open server on loopback that keeps nothing.</summary>
public sealed record ServerOptions
{
    public const int DefaultGrpcPort = 50051;
    public const int DefaultHttpPort = 8080;

    /// <summary>Whether the API and the web page are served. A silo that only computes has probes and metrics alone.</summary>
    public bool ServesApi { get; init; } = true;

    public IPAddress Bind { get; init; } = IPAddress.Loopback;

    /// <summary>A free one where it is 0, and none where it is null.</summary>
    public int? GrpcPort { get; init; } = DefaultGrpcPort;

    /// <summary>A free one where it is 0.</summary>
    public int HttpPort { get; init; } = DefaultHttpPort;

    /// <summary>TLS on both ports; null for none.</summary>
    public Renewable<TlsIdentity>? Tls { get; init; }

    public ClusterOptions Cluster { get; init; } = new();

    public AccessOptions Access { get; init; } = new();

    public LimitOptions Limits { get; init; } = new();

    public TelemetryOptions Telemetry { get; init; } = new();

    public bool IsOnLoopback => IPAddress.IsLoopback(Bind);

    /// <exception cref="BadInputException">The server would be open to other machines.</exception>
    internal void Validate()
    {
        if (!IsOnLoopback && Access.IsOpen)
        {
            throw new BadInputException(
                new Place("--bind"),
                $"Other machines can reach {Bind}, so the server needs authentication. "
                + "Give --api-key-hashes (see gsc serve new-key), or --jwt-issuer and --jwt-audience.");
        }
    }
}
