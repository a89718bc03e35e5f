using System.Net;
using System.Net.Sockets;
using Gsc.Client;

namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>Real servers on loopback, behind one gRPC address: a process on SQLite, or Redis with silos and a gateway.</summary>
internal sealed class Deployment : IDisposable
{
    // Below the range that the system picks from, so that no outgoing connection takes a port while its server is down.
    private static int _lastPort = Random.Shared.Next(12_000, 30_000);

    private readonly List<ChildProcess> _processes = [];
    private readonly int _grpcPort = FreePort();
    private readonly int _redisPort = FreePort();

    public Deployment() => Client = new GscClient(new Uri(Address), new GscClientOptions { Patience = ChildProcess.Patience });

    public static bool HasRedis { get; } = !OperatingSystem.IsWindows()
        && (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':')
            .Any(folder => File.Exists(Path.Combine(folder, "redis-server")));

    /// <summary>Holds the SQLite database, or Redis's append-only file.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("gsc-test-").FullName;

    public string Address => $"http://127.0.0.1:{_grpcPort}";

    public string RedisAddress => $"127.0.0.1:{_redisPort}";

    public GscClient Client { get; }

    public ChildProcess? Redis { get; private set; }

    /// <summary>The process that answers gRPC.</summary>
    public ChildProcess? Front { get; private set; }

    /// <summary>By the address that a campaign's progress names them by.</summary>
    public Dictionary<string, ChildProcess> Silos { get; } = [];

    /// <summary>What every process has printed.</summary>
    public string Logs => string.Join("\n----\n", _processes.Select(process => process.Output + process.Errors));

    /// <summary>Starts whatever is missing, so it also mends a cluster after a failure.</summary>
    public async Task StartClusterAsync(int silos, int threads = 1)
    {
        foreach (var (address, silo) in Silos.Where(entry => entry.Value.HasExited || entry.Value.IsFrozen).ToList())
        {
            silo.Kill();
            Silos.Remove(address);
        }

        await (Redis is { HasExited: false } ? Task.CompletedTask : StartRedisAsync());
        var gateway = Front is { HasExited: false } ? Task.CompletedTask : StartGatewayAsync();
        await Task.WhenAll([gateway, .. Enumerable.Range(0, silos - Silos.Count).Select(_ => StartSiloAsync(threads))]);
    }

    /// <param name="tls">Redis's own TLS arguments. With any, its port takes nothing but TLS.</param>
    public Task StartRedisAsync(params string[] tls)
    {
        string[] port = tls is [] ? ["--port", $"{_redisPort}"] : ["--port", "0", "--tls-port", $"{_redisPort}", .. tls];
        string[] arguments = ["--bind", "127.0.0.1", "--dir", Folder, "--appendonly", "yes", "--save", "", .. port];
        _processes.Add(Redis = new ChildProcess("redis-server", arguments));
        return Redis.WaitForTextAsync("Ready to accept connections");
    }

    /// <summary>Always on a new port, so the cluster must find out for itself that an earlier silo is dead.</summary>
    public Task StartSiloAsync(int threads = 1)
    {
        var port = FreePort();
        var (silo, ready) = Serve("--role", "silo", "--redis", RedisAddress, "--silo-port", $"{port}", "--threads", $"{threads}");
        Silos[$"127.0.0.1:{port}"] = silo;
        return ready;
    }

    public Task StartGatewayAsync() => StartFrontAsync("--role", "gateway", "--redis", RedisAddress);

    public Task StartSqliteServerAsync() => StartFrontAsync("--data", Folder);

    public void Dispose()
    {
        Client.Dispose();
        _processes.ForEach(process => process.Dispose());
        Directory.Delete(Folder, recursive: true);
    }

    private static int FreePort()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref _lastPort);
            using var probe = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                probe.Bind(new IPEndPoint(IPAddress.Loopback, port));
                return port;
            }
            catch (SocketException)
            {
                // It is taken, and the next may not be.
            }
        }
    }

    private static async Task<bool> IsReadyAsync(int httpPort)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        try
        {
            using var response = await http.GetAsync($"http://127.0.0.1:{httpPort}/readyz");
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    private Task StartFrontAsync(params string[] arguments)
    {
        (Front, var ready) = Serve([.. arguments, "--grpc-port", $"{_grpcPort}"]);
        return ready;
    }

    private (ChildProcess Process, Task Ready) Serve(params string[] arguments)
    {
        var httpPort = FreePort();
        var server = ChildProcess.Gsc(["serve", "--http-port", $"{httpPort}", .. arguments]);
        _processes.Add(server);
        return (server, server.WaitUntilAsync(() => IsReadyAsync(httpPort)));
    }
}
