using Gsc.Grains.Hosting;
using Gsc.V1;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;

namespace Gsc.Gateway.Hosting;

/// <summary>Liveness and readiness, over HTTP and by gRPC's health service. They need no credentials.</summary>
internal static class Probes
{
    private const string RoomCheck = "store-full";

    private static readonly string[] Methods = [HttpMethods.Get, HttpMethods.Head];

    public static void AddProbes(this IServiceCollection services) => services
        .AddSingleton<Readiness>()
        .AddGrpcHealthChecks(health => health.Services.Map(CampaignService.Descriptor.FullName, _ => true))
        .AddCheck<Readiness>("cluster");

    public static void MapProbes(this IEndpointRouteBuilder routes)
    {
        var probes = routes.MapGroup("").AllowAnonymous().DisableRateLimiting();

        // Liveness asks nothing of the store, since a restart would not bring that back.
        probes.MapMethods("/healthz", Methods, () => "ok\n");
        probes.MapMethods("/readyz", Methods, AnswerReadinessAsync);
        probes.MapGrpcHealthChecksService();
    }

    /// <param name="exclude">A load balancer leaves a full store out, since it takes a call to delete something.</param>
    private static async Task<IResult> AnswerReadinessAsync(
        string? exclude, Readiness readiness, CancellationToken cancellation) =>
        exclude is not (null or RoomCheck)
            ? Results.Text($"Only {RoomCheck} can be excluded.\n", statusCode: StatusCodes.Status400BadRequest)
        : await readiness.FindObstacleAsync(needsRoom: exclude is null, cancellation) is { } obstacle
            ? Results.Text($"{obstacle}\n", statusCode: StatusCodes.Status503ServiceUnavailable)
        : Results.Text("ok\n");

    private sealed class Readiness(IClusterHealth cluster, IHostApplicationLifetime lifetime) : IHealthCheck
    {
        public async Task<string?> FindObstacleAsync(bool needsRoom, CancellationToken cancellation) =>
            lifetime.ApplicationStopping.IsCancellationRequested
                ? "The server is stopping."
                : await cluster.FindObstacleAsync(needsRoom, cancellation);

        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken) =>
            await FindObstacleAsync(needsRoom: true, cancellationToken) is { } obstacle
                ? HealthCheckResult.Unhealthy(obstacle)
                : HealthCheckResult.Healthy();
    }
}
