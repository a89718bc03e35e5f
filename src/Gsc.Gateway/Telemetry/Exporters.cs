using Gsc.Gateway.Access;
using Gsc.Grains.Telemetry;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Gsc.Gateway.Telemetry;

/// <summary>Traces, metrics and logs over OTLP, and metrics for Prometheus. With neither, nothing is even gathered.</summary>
internal static class Exporters
{
    /// <summary>The standard variables tune an exporter that is on, as with headers or a sampler. They turn none on.</summary>
    public static void AddOpenTelemetryVariables(this IConfigurationBuilder configuration) => configuration.AddInMemoryCollection(
        Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.StartsWith("OTEL_", StringComparison.Ordinal))
            .ToDictionary(name => name, Environment.GetEnvironmentVariable));

    public static void AddExporters(this IServiceCollection services, TelemetryOptions options)
    {
        if (options is { OtlpEndpoint: null, Prometheus: false })
        {
            return;
        }

        var version = typeof(Exporters).Assembly.GetName().Version?.ToString(3);
        var telemetry = services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("gsc", serviceVersion: version).AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics
                .AddMeter(GscTelemetry.Name, "Microsoft.Orleans")
                .AddAspNetCoreInstrumentation()
                .AddRuntimeInstrumentation());
        if (options.Prometheus)
        {
            telemetry.WithMetrics(metrics => metrics.AddPrometheusExporter());
        }

        if (options.OtlpEndpoint is { } endpoint)
        {
            var protocol = options.OtlpProtocol == OtlpProtocol.Http ? OtlpExportProtocol.HttpProtobuf : OtlpExportProtocol.Grpc;
            telemetry
                .WithTracing(traces => traces
                    .AddSource(GscTelemetry.Name)
                    .AddAspNetCoreInstrumentation(requests => requests.Filter = http => !IsRoutine(http.Request)))
                .WithLogging(configureBuilder: null, logs => logs.IncludeFormattedMessage = true)
                .UseOtlpExporter(protocol, endpoint);
        }
    }

    public static void MapMetrics(this IEndpointRouteBuilder routes, TelemetryOptions options)
    {
        if (options.Prometheus)
        {
            routes.MapPrometheusScrapingEndpoint("/metrics").RequireAuthorization(Policies.Viewer);
        }
    }

    private static bool IsRoutine(HttpRequest request) =>
        request.Path.Value is "/healthz" or "/readyz" or "/metrics" || request.Path.StartsWithSegments("/grpc.health.v1.Health");
}
