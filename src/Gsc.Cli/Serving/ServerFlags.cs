using System.Net;
using Gsc.Gateway.Hosting;

namespace Gsc.Cli.Serving;

/// <summary>Every flag of <c>gsc serve</c>, and the options that they come to.</summary>
internal static class ServerFlags
{
    public static readonly Flag Role =
        new("--role", "all|silo|gateway", "A silo computes, a gateway serves the API. Default: all.");

    private static readonly Flag Bind =
        new("--bind", "address", "Where to listen. Any but loopback needs authentication. Default: 127.0.0.1.");
    private static readonly Flag GrpcPort =
        new("--grpc-port", "port", $"For gRPC. Default: {ServerOptions.DefaultGrpcPort}, and none for a silo.");
    private static readonly Flag HttpPort =
        new("--http-port", "port", $"For the web page, HTTP/JSON and probes. Default: {ServerOptions.DefaultHttpPort}.");
    private static readonly Flag Certificate =
        new("--tls-cert", "file", "A PEM certificate and its chain, for TLS on both ports.");
    private static readonly Flag Key = new("--tls-key", "file", "Its PEM private key.");

    public static IReadOnlyList<Flag> All { get; } =
    [
        Role, Bind, GrpcPort, HttpPort, Certificate, Key,
        .. ClusterFlags.All, .. AccessFlags.All, .. LimitFlags.All, .. TelemetryFlags.All,
    ];

    /// <summary>Leaves what is wrong or doubtful in the values' findings.</summary>
    public static ServerOptions Read(FlagValues values)
    {
        var (role, bind) = (values.Choice<ServerRole>(Role) ?? ServerRole.All, values.Address(Bind) ?? IPAddress.Loopback);
        var options = new ServerOptions
        {
            ServesApi = role != ServerRole.Silo,
            Bind = bind,
            GrpcPort = values.Port(GrpcPort) ?? (role == ServerRole.Silo ? null : ServerOptions.DefaultGrpcPort),
            HttpPort = values.Port(HttpPort) ?? ServerOptions.DefaultHttpPort,
            Tls = values.Identity(Certificate, Key),
            Cluster = ClusterFlags.Read(values, role, bind),
            Access = AccessFlags.Read(values),
            Limits = LimitFlags.Read(values),
            Telemetry = TelemetryFlags.Read(values),
        };
        if (options.HttpPort != 0 && options.HttpPort == options.GrpcPort)
        {
            values.Findings.Error(default, $"gRPC and HTTP need a port each, but both have {options.HttpPort}.");
        }

        values.WarnOfUnknownVariables(All);
        return options;
    }
}
