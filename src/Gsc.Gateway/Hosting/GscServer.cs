using Gsc.Gateway.Access;
using Gsc.Gateway.Errors;
using Gsc.Gateway.Limits;
using Gsc.Gateway.Telemetry;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Telemetry;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gsc.Gateway.Hosting;

/// <summary>A running server, in any role. Disposing of it drains it.</summary>
public sealed class GscServer : IAsyncDisposable
{
    // The chart's grace period is longer than this.
    private static readonly TimeSpan LongestDrain = TimeSpan.FromSeconds(45);

    private readonly WebApplication _app;
    private readonly Listeners _listeners;
    private readonly Task<string> _expulsion;

    private GscServer(ServerOptions options, ScenarioValidator validator)
    {
        // An empty builder reads no appsettings.json and no ASPNETCORE_ variable, so nothing can open a port behind our back.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        _listeners = new Listeners(options);
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(_listeners.Configure);
        builder.Logging.AddConsoleLog(options.Telemetry);
        builder.Configuration.AddOpenTelemetryVariables();
        AddServices(builder.Services, options, validator);
        _app = builder.Build();
        _expulsion = _app.Services.GetRequiredService<IClusterHealth>().Expulsion;
        AddPipeline(_app, options);
    }

    /// <summary>Null for a silo that was given no gRPC port.</summary>
    public Uri? GrpcAddress => _listeners.GrpcAddress;

    public Uri HttpAddress => _listeners.HttpAddress!;

    internal IServiceProvider Services => _app.Services;

    /// <summary>Returns once the ports are open, and a silo has joined its cluster.</summary>
    /// <exception cref="BadInputException">The options do not go together.</exception>
    /// <exception cref="ClusterException">The store cannot be used.</exception>
    /// <exception cref="IOException">A port is taken.</exception>
    public static async Task<GscServer> StartAsync(
        ServerOptions options, ScenarioValidator validator, CancellationToken cancellation = default)
    {
        options.Validate();
        var server = new GscServer(options, validator);
        try
        {
            await server._app.StartAsync(cancellation);
            return server;
        }
        catch
        {
            // A silo that has joined must leave, or the others would wait for it.
            await server.DisposeAsync().AsTask().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
    }

    /// <summary>Returns when it is time to stop: on cancellation, on a signal, or at the cluster's wish.</summary>
    /// <exception cref="UnavailableException">The silo has lost its place in the cluster.</exception>
    public async Task ServeAsync(CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, _app.Lifetime.ApplicationStopping);
        if (await Task.WhenAny(_expulsion, Task.Delay(Timeout.Infinite, stop.Token)) == _expulsion)
        {
            throw new UnavailableException(await _expulsion);
        }
    }

    /// <exception cref="UnavailableException">The drain ran out of time.</exception>
    public async ValueTask DisposeAsync()
    {
        try
        {
            // A silo whose store is down goes on trying to sign off, whatever its host's time-out says.
            // One that is expelled has no cluster to sign off from, and nothing that it may store.
            await (await Task.WhenAny(_expulsion, Task.Run(StopAsync)).WaitAsync(LongestDrain));
        }
        catch (Exception fault) when (fault is TimeoutException or OperationCanceledException)
        {
            throw new UnavailableException(
                $"The server did not drain in {LongestDrain.TotalSeconds} s. Its campaigns go on from their last checkpoints.");
        }
    }

    private async Task StopAsync()
    {
        await using (_app)
        {
            await _app.StopAsync();
        }
    }

    private static void AddServices(IServiceCollection services, ServerOptions options, ScenarioValidator validator)
    {
        services.Configure<HostOptions>(host => host.ShutdownTimeout = LongestDrain);
        services.AddExporters(options.Telemetry);
        services.AddCluster(options.Cluster, validator);
        services.AddRouting().AddSingleton(options.Limits).AddSingleton<ErrorMapping>().AddGrpcReflection();
        services.AddGrpc(grpc =>
        {
            grpc.MaxReceiveMessageSize = Math.Min(LimitOptions.MessageBytes, options.Limits.RequestBytes);
            grpc.Interceptors.Add<ErrorInterceptor>();
        });
        services.AddAccessControl(options.Access);
        services.AddRequestRateLimit(options.Limits.RequestsPerSecond);
        services.AddProbes();
        if (options.ServesApi)
        {
            services.AddApi();
        }
    }

    private static async Task NameCallerAsync(HttpContext http, RequestDelegate next)
    {
        if (http.User.Identity is { IsAuthenticated: true } identity)
        {
            Caller.Name = identity.Name ?? "a token with no subject";
        }

        await next(http);
    }

    // The order is that of cost: no body is read for a caller who would be refused.
    private static void AddPipeline(WebApplication app, ServerOptions options)
    {
        app.UseMiddleware<ErrorMiddleware>();
        if (options.IsOnLoopback)
        {
            app.UseMiddleware<LoopbackGuard>();
        }

        app.UseRouting().UseAuthentication().UseRateLimiter().UseAuthorization().UseMiddleware<StrictJsonMiddleware>();
        app.Use(NameCallerAsync);
        app.MapProbes();
        app.MapMetrics(options.Telemetry);
        app.MapGrpcReflectionService().RequireAuthorization(Policies.Viewer);
        if (options.ServesApi)
        {
            app.MapApi();
        }
    }
}
