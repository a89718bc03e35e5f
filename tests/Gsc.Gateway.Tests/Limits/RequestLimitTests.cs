using System.Net;
using Grpc.Core;
using Gsc.Gateway.Limits;
using Gsc.Grains.Hosting;
using Gsc.V1;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Limits;

public sealed class RequestLimitTests
{
    [Fact]
    public async Task A_request_over_the_size_limit_is_refused_however_it_comes()
    {
        await using var server = await TestServer.StartAsync(
            TestServer.Options with { Limits = new LimitOptions { RequestBytes = 2 << 20 } });
        var request = new CreateCampaignRequest { Scenario = Scenarios.Small(new string('x', 3 << 20)) };
        var http = server.Http();
        http.DefaultRequestHeaders.ExpectContinue = true;

        await RefusalAsync(StatusCode.ResourceExhausted, server.Client().CreateAsync(request, Token));
        await RefusalAsync(
            StatusCode.ResourceExhausted, server.Client().CheckAsync(new() { Scenario = request.Scenario }, Token));
        var response = await http.PostJsonAsync("v1/campaigns", request);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("--max-request-mib", (string?)(await response.JsonAsync())["message"]);
    }

    [Fact]
    public async Task One_caller_over_the_rate_holds_up_neither_another_nor_the_probes()
    {
        var options = TestServer.Options with { Access = TestServer.Keys, Limits = new LimitOptions { RequestsPerSecond = 2 } };
        await using var server = await TestServer.StartAsync(options);
        var (http, client) = (server.Http(TestServer.ViewerKey), server.Client(TestServer.ViewerKey));

        var overHttp = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => http.StatusOfAsync("v1/campaigns")));
        var overGrpc = await Task.WhenAll(Enumerable.Range(0, 30)
            .Select(_ => Assert.ThrowsAsync<RpcException>(() => client.GetAsync("campaigns/none", Token))));
        var probes = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => http.StatusOfAsync("healthz")));

        Assert.Equal([200, 429], overHttp.Distinct().Order());
        Assert.Contains(overGrpc, refusal => refusal.StatusCode == StatusCode.ResourceExhausted);
        Assert.Equal([200], probes.Distinct());
        Assert.Equal(200, await server.Http(TestServer.PlannerKey).StatusOfAsync("v1/campaigns"));
    }

    [Fact]
    public async Task A_full_queue_is_exhausted()
    {
        await using var server = await TestServer.StartAsync(
            TestServer.Options with { Cluster = new ClusterOptions { QueueLimit = 1 } });
        await server.Client().CreateAsync(Scenarios.Endless(), Token);

        await RefusalAsync(StatusCode.ResourceExhausted, server.Client().CreateAsync(Scenarios.Small(), Token));
    }
}
