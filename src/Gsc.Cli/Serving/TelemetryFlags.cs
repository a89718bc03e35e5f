using Gsc.Gateway.Telemetry;
using Microsoft.Extensions.Logging;

namespace Gsc.Cli.Serving;

internal static class TelemetryFlags
{
    private static readonly Flag Endpoint = new("--otlp-endpoint", "url", "Sends traces, metrics and logs to this collector.");
    private static readonly Flag Protocol = new("--otlp-protocol", "grpc|http", "What the collector speaks. Default: grpc.");
    private static readonly Flag Prometheus = new("--prometheus", null, "Serves /metrics on the HTTP port, to viewers.");
    private static readonly Flag Format = new("--log-format", "text|json", "Of the log on standard error. Default: text.");
    private static readonly Flag Level = new("--log-level", "level", "From trace to critical, or none. Default: information.");

    public static IReadOnlyList<Flag> All { get; } = [Endpoint, Protocol, Prometheus, Format, Level];

    public static TelemetryOptions Read(FlagValues values)
    {
        values.WarnIfAlone(Protocol, Endpoint);
        return new TelemetryOptions
        {
            OtlpEndpoint = values.Url(Endpoint),
            OtlpProtocol = values.Choice<OtlpProtocol>(Protocol) ?? OtlpProtocol.Grpc,
            Prometheus = values.Switch(Prometheus),
            LogFormat = values.Choice<LogFormat>(Format) ?? LogFormat.Text,
            LogLevel = values.Choice<LogLevel>(Level) ?? LogLevel.Information,
        };
    }
}
