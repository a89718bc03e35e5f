using System.Net.Http.Headers;
using Gsc.Client;
using Gsc.Gateway.Access;
using Gsc.Gateway.Hosting;
using Gsc.Gateway.Telemetry;
using Gsc.Scheduling.Planning;
using Microsoft.Extensions.Logging;

namespace Gsc.Gateway.Tests;

/// <summary>A real server on free loopback ports, with a silo that keeps nothing. It disposes of its clients.</summary>
public class TestServer : IAsyncLifetime
{
    private static readonly (string Key, ApiKeyHash Hash) Planner = ApiKeyHash.Generate("operations", AccessRole.Planner);
    private static readonly (string Key, ApiKeyHash Hash) Viewer = ApiKeyHash.Generate("display", AccessRole.Viewer);

    private readonly ServerOptions _options;
    private readonly List<IDisposable> _clients = [];
    private GscServer? _server;

    /// <summary>An open server, as a class fixture.</summary>
    public TestServer()
        : this(Options)
    {
    }

    protected TestServer(ServerOptions options) => _options = options;

    public static ServerOptions Options { get; } =
        new() { GrpcPort = 0, HttpPort = 0, Telemetry = new TelemetryOptions { LogLevel = LogLevel.Error } };

    /// <summary>Lets in <see cref="PlannerKey"/> and <see cref="ViewerKey"/>.</summary>
    public static AccessOptions Keys { get; } = new() { ApiKeys = [Planner.Hash, Viewer.Hash] };

    public static string PlannerKey => Planner.Key;

    public static string ViewerKey => Viewer.Key;

    public Uri GrpcAddress => _server!.GrpcAddress!;

    public Uri HttpAddress => _server!.HttpAddress;

    public IServiceProvider Services => _server!.Services;

    public static async Task<TestServer> StartAsync(ServerOptions? options = null)
    {
        var server = new TestServer(options ?? Options);
        await server.InitializeAsync();
        return server;
    }

    public GscClient Client(string? key = null) =>
        Keep(new GscClient(GrpcAddress, new GscClientOptions { ApiKey = key, Patience = TimeSpan.FromSeconds(5) }));

    public HttpClient Http(string? key = null) => Keep(new HttpClient(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = HttpAddress,
        DefaultRequestHeaders = { Authorization = key is null ? null : new AuthenticationHeaderValue("Bearer", key) },
    });

    public async ValueTask InitializeAsync() => _server = await GscServer.StartAsync(_options, new ScenarioValidator());

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        _clients.ForEach(client => client.Dispose());
        if (Interlocked.Exchange(ref _server, null) is { } server)
        {
            await server.DisposeAsync();
        }
    }

    private T Keep<T>(T client)
        where T : IDisposable
    {
        _clients.Add(client);
        return client;
    }
}
