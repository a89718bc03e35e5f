using System.Diagnostics;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace Gsc.Cli.Tests.Serving;

public sealed class ServeCommandTests : IDisposable
{
    private readonly List<Process> _started = [];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_new_key_opens_a_server_and_stays_out_of_its_fullest_log()
    {
        var made = Start("serve new-key operations").StandardOutput;
        var key = (await made.ReadLineAsync(Token))!["GSC_API_KEY=".Length..];
        var hash = (await made.ReadLineAsync(Token))!["GSC_API_KEY_HASHES=".Length..];
        var server = Start($"serve --grpc-port 0 --http-port 0 --log-level trace --log-format json --api-key-hashes {hash}");
        var log = server.StandardError.ReadToEndAsync(Token);
        Assert.Matches(@"^grpc: http://127\.0\.0\.1:[1-9]\d*$", await server.StandardOutput.ReadLineAsync(Token));
        var address = (await server.StandardOutput.ReadLineAsync(Token))!["http: ".Length..];

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        foreach (var (sent, status) in new[] { (key, 200), ($"{key}x", 401), (key, 200) })
        {
            http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", sent);
            Assert.Equal(status, (int)(await http.GetAsync($"{address}/v1/campaigns", Token)).StatusCode);
        }

        server.Kill();
        var events = (await log).Split('\n').SkipLast(1).Where(line => line.StartsWith('{'));
        Assert.Contains(events, line => $"{JsonNode.Parse(line)!["Message"]}".Contains("/v1/campaigns"));
        Assert.DoesNotContain(key, await log);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_one_plain_error()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        var server = Start($"serve --grpc-port 0 --http-port {((IPEndPoint)taken.LocalEndpoint).Port}");
        var errors = await server.StandardError.ReadToEndAsync(Token);
        await server.WaitForExitAsync(Token);

        Assert.Equal(2, server.ExitCode);
        Assert.Contains($"{taken.LocalEndpoint}: address already in use", errors);
        Assert.DoesNotContain("   at ", errors);
    }

    public void Dispose()
    {
        foreach (var process in _started)
        {
            process.Kill();
            process.Dispose();
        }
    }

    private Process Start(string args)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "gsc.dll"), .. args.Split(' ')])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        _started.Add(Process.Start(start)!);
        return _started[^1];
    }
}
