using System.Collections.Concurrent;
using Gsc.Client;

namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>Real servers on loopback, behind one gRPC address: a process on SQLite, or Redis with silos and a gateway.</summary>
internal sealed class Deployment : IDisposable
{
    private readonly List<ChildProcess> _processes = [];
    private readonly int _grpcPort = LoopbackPorts.Free();
    private readonly int _redisPort = LoopbackPorts.Free();
    private readonly int _siloPort = LoopbackPorts.Free();
    private readonly ConcurrentDictionary<ChildProcess, int> _httpPorts = [];
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = ChildProcess.Patience };

    public Deployment() => Client = new GscClient(new Uri(Address), new GscClientOptions { Patience = ChildProcess.Patience });

    /// <summary>Holds the SQLite database, or Redis's append-only file.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("gsc-test-").FullName;

    public string Address => $"http://127.0.0.1:{_grpcPort}";

    public string RedisAddress => $"127.0.0.1:{_redisPort}";

    public GscClient Client { get; }

    public GscSweepClient Sweeps => new(Client.Connection);

    /// <summary>How the servers that are started from now on are run: a program and its first arguments.</summary>
    public string[] Command { get; set; } = ["dotnet", ChildProcess.GscPath];

    /// <summary>For the servers that are started from now on. Every flag has one.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    public Action<string>? LogsOnExit { get; init; }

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

    /// <inheritdoc cref="RedisServer.Start"/>
    public Task StartRedisAsync(params string[] tls)
    {
        _processes.Add(Redis = RedisServer.Start(Folder, _redisPort, tls));
        return Redis.WaitForTextAsync(RedisServer.Ready);
    }

    /// <summary>Always on a new port, so the cluster must find out for itself that an earlier silo is dead.</summary>
    public Task StartSiloAsync(int threads = 1)
    {
        var port = LoopbackPorts.Free();
        var (silo, ready) = Serve("--role", "silo", "--redis", RedisAddress, "--silo-port", $"{port}", "--threads", $"{threads}");
        Silos[$"127.0.0.1:{port}"] = silo;
        return ready;
    }

    public Task StartGatewayAsync() => StartFrontAsync("--role", "gateway", "--redis", RedisAddress);

    public Task StartSqliteServerAsync() => StartFrontAsync("--data", Folder);

    /// <summary>One process in both roles, on Redis. Its silo port is fixed, so it replaces its old self at once.</summary>
    public async Task StartRedisServerAsync()
    {
        await (Redis is { HasExited: false } ? Task.CompletedTask : StartRedisAsync());
        await StartFrontAsync("--redis", RedisAddress, "--silo-port", $"{_siloPort}");
    }

    /// <summary>Sends Redis a command, and gives its answer.</summary>
    public async Task<string> AskRedisAsync(params string[] command)
    {
        using var cli = new ChildProcess("redis-cli", ["-h", "127.0.0.1", "-p", $"{_redisPort}", .. command]);
        return (await cli.WaitForExitAsync()).Expect(0).Output.Trim();
    }

    /// <param name="name">Of a figure that Redis's INFO gives.</param>
    public async Task<long> RedisFigureAsync(string name) => long.Parse(
        (await AskRedisAsync("INFO")).Split('\n').Single(line => line.StartsWith($"{name}:", StringComparison.Ordinal))
            .Split(':')[1]);

    /// <summary>A server's answer to a GET. The status is 0 where it does not listen.</summary>
    public async Task<(int Status, string Text)> GetAsync(ChildProcess server, string path)
    {
        try
        {
            using var response = await _http.GetAsync($"http://127.0.0.1:{_httpPorts[server]}{path}");
            return ((int)response.StatusCode, await response.Content.ReadAsStringAsync());
        }
        catch (HttpRequestException)
        {
            return (0, "");
        }
    }

    /// <summary>Starts <c>gsc serve</c> with no more than an HTTP port of its own.</summary>
    /// <returns>The process, and the wait until it serves, be the store full or not.</returns>
    public (ChildProcess Process, Task Ready) Serve(params string[] arguments)
    {
        var httpPort = LoopbackPorts.Free();
        string[] serve = [.. Command[1..], "serve", "--http-port", $"{httpPort}", .. arguments];
        var server = new ChildProcess(Command[0], serve, [.. Variables.Select(variable => (variable.Key, variable.Value))]);
        _processes.Add(server);
        _httpPorts[server] = httpPort;
        return (server, server.WaitUntilAsync(async () => (await GetAsync(server, "/readyz?exclude=store-full")).Status == 200));
    }

    public void Dispose()
    {
        LogsOnExit?.Invoke(Logs);
        _http.Dispose();
        Client.Dispose();
        _processes.ForEach(process => process.Dispose());
        Directory.Delete(Folder, recursive: true);
    }

    private Task StartFrontAsync(params string[] arguments)
    {
        (Front, var ready) = Serve([.. arguments, "--grpc-port", $"{_grpcPort}"]);
        return ready;
    }
}
