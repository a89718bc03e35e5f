using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using Google.Protobuf;
using Gsc.Gateway.Telemetry;
using Gsc.V1;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Telemetry;

public sealed class ExporterTests
{
    private readonly ConcurrentQueue<(string Path, byte[] Message)> _received = [];

    [Fact]
    public async Task Nothing_is_gathered_unless_it_is_asked_for()
    {
        await using var server = await TestServer.StartAsync();

        Assert.Null(server.Services.GetService<TracerProvider>());
        Assert.Null(server.Services.GetService<MeterProvider>());
        Assert.Equal(404, await server.Http().StatusOfAsync("metrics"));
    }

    [Fact]
    public async Task Prometheus_shows_a_campaigns_work_to_viewers_alone()
    {
        await using var server = await StartAsync(TestServer.Options.Telemetry with { Prometheus = true });
        var client = server.Client(TestServer.PlannerKey);
        await client.WaitAsync((await client.CreateAsync(Scenarios.Small(), Token)).Name, Token);

        var page = await server.Http(TestServer.ViewerKey).GetStringAsync("metrics", Token);

        Assert.All(
            ["gsc_evaluations_total", "gsc_checkpoint_duration_seconds", "gsc_campaigns_open", "http_server_request_duration"],
            metric => Assert.Contains(metric, page));
        Assert.Equal(401, await server.Http().StatusOfAsync("metrics"));
    }

    [Theory]
    [InlineData(OtlpProtocol.Grpc)]
    [InlineData(OtlpProtocol.Http)]
    public async Task A_collector_gets_one_trace_from_the_call_to_the_epochs_and_no_key(OtlpProtocol protocol)
    {
        await using var collector = await MockHost.StartAsync(
            protocol == OtlpProtocol.Grpc ? HttpProtocols.Http2 : HttpProtocols.Http1,
            app => app.MapPost("{**path}", CollectAsync));
        var telemetry = new TelemetryOptions { OtlpEndpoint = collector.Address(), OtlpProtocol = protocol };
        var trace = ActivityTraceId.CreateRandom();
        await using (var server = await StartAsync(telemetry))
        {
            var http = server.Http(TestServer.PlannerKey);
            http.DefaultRequestHeaders.Add("traceparent", $"00-{trace}-{ActivitySpanId.CreateRandom()}-01");
            var created = await http.PostJsonAsync("v1/campaigns", new CreateCampaignRequest { Scenario = Scenarios.Small() });
            await server.Client(TestServer.ViewerKey).WaitAsync((string)(await created.JsonAsync())["name"]!, Token);
        }

        // The numbers are OTLP's: resource spans, scope spans and spans; then a span's trace id and its name.
        var spans = Received("trace").SelectMany(export => Fields(export, 1)).SelectMany(resource => Fields(resource, 2))
            .SelectMany(scope => Fields(scope, 2))
            .Where(span => Convert.ToHexStringLower(Fields(span, 1).Single()) == $"{trace}")
            .Select(span => Encoding.UTF8.GetString(Fields(span, 5).Single()));
        Assert.Superset(new HashSet<string> { "POST /v1/campaigns", "campaign", "epoch", "island" }, spans.ToHashSet());
        Assert.Contains("gsc.evaluations", TextOf("metrics"));
        Assert.Contains("operations created campaigns/", TextOf("logs"));
        Assert.DoesNotContain(TestServer.PlannerKey, TextOf(""));
    }

    private static Task<TestServer> StartAsync(TelemetryOptions telemetry) =>
        TestServer.StartAsync(TestServer.Options with { Access = TestServer.Keys, Telemetry = telemetry });

    private static IEnumerable<byte[]> Fields(byte[] message, int number)
    {
        using var input = new CodedInputStream(message);
        while (input.ReadTag() is not 0 and var tag)
        {
            if (WireFormat.GetTagFieldNumber(tag) == number)
            {
                yield return input.ReadBytes().ToByteArray();
            }
            else
            {
                input.SkipLastField();
            }
        }
    }

    private IEnumerable<byte[]> Received(string signal) =>
        _received.Where(call => call.Path.Contains(signal)).Select(call => call.Message);

    private string TextOf(string signal) => string.Concat(Received(signal).Select(Encoding.UTF8.GetString));

    private async Task CollectAsync(HttpContext call)
    {
        const int GrpcFrameBytes = 5;
        using var body = new MemoryStream();
        await call.Request.Body.CopyToAsync(body);
        var isGrpc = call.Request.ContentType == "application/grpc";
        _received.Enqueue((call.Request.Path, body.ToArray()[(isGrpc ? GrpcFrameBytes : 0)..]));
        (call.Response.ContentType, call.Response.Headers.GrpcStatus) = (call.Request.ContentType, "0");
    }
}
