using Microsoft.Extensions.Logging;

namespace Gsc.Gateway.Telemetry;

/// <summary>What a server tells of itself. By default that is a log on standard error, and nothing is exported.</summary>
public sealed record TelemetryOptions
{
    /// <summary>A collector for traces, metrics and logs.</summary>
    public Uri? OtlpEndpoint { get; init; }

    public OtlpProtocol OtlpProtocol { get; init; }

    /// <summary>Whether <c>/metrics</c> answers.</summary>
    public bool Prometheus { get; init; }

    public LogFormat LogFormat { get; init; }

    public LogLevel LogLevel { get; init; } = LogLevel.Information;
}

public enum OtlpProtocol
{
    Grpc,
    Http,
}

public enum LogFormat
{
    Text,
    Json,
}
