using System.Net;
using Grpc.Core;
using Gsc.Gateway.Access;
using Gsc.V1;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Access;

public sealed class ApiKeyTests(ApiKeyTests.Server server) : IClassFixture<ApiKeyTests.Server>
{
    private static CreateCampaignRequest Request => new() { Scenario = Scenarios.Small(), ValidateOnly = true };

    [Fact]
    public async Task No_key_a_wrong_key_or_the_stored_hash_lets_nobody_in()
    {
        var hash = $"{TestServer.Keys.ApiKeys[0]}";
        foreach (var key in new[] { null, "gsc_wrong", "a.b.c", hash.Split(':')[2] })
        {
            await RefusalAsync(StatusCode.Unauthenticated, server.Client(key).GetAsync("campaigns/any", Token));
            var response = await server.Http(key).GetAsync("v1/campaigns", Token);
            Assert.Equal((HttpStatusCode.Unauthorized, "Bearer"), (response.StatusCode, $"{response.Headers.WwwAuthenticate}"));
        }
    }

    [Fact]
    public async Task A_viewer_reads_and_only_a_planner_plans()
    {
        var (viewer, planner) = (TestServer.ViewerKey, TestServer.PlannerKey);

        Assert.Empty(await server.Client(viewer).ListAsync(cancellation: Token).ToListAsync(Token));
        Assert.Equal(200, await server.Http(viewer).StatusOfAsync("v1/campaigns"));
        await RefusalAsync(StatusCode.PermissionDenied, server.Client(viewer).CreateAsync(Request, Token));
        Assert.Equal(HttpStatusCode.Forbidden, (await server.Http(viewer).PostJsonAsync("v1/campaigns", Request)).StatusCode);

        Assert.Equal("small", (await server.Client(planner).CreateAsync(Request, Token)).DisplayName);
        Assert.Equal(HttpStatusCode.OK, (await server.Http(planner).PostJsonAsync("v1/campaigns", Request)).StatusCode);
    }

    [Fact]
    public void No_route_that_changes_anything_is_open_to_viewers_and_no_api_route_to_strangers()
    {
        var routes = server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(route => route.RoutePattern.RawText?.StartsWith("/v1/", StringComparison.Ordinal) == true)
            .ToList();
        var changing = routes.Where(route => route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods is not ["GET"]);

        Assert.NotEmpty(changing);
        Assert.All(routes, route => Assert.Null(route.Metadata.GetMetadata<IAllowAnonymous>()));
        Assert.All(changing, route => Assert.NotEqual(Policies.Viewer, route.Metadata.GetMetadata<IAuthorizeData>()?.Policy));
    }

    [Fact]
    public async Task Probes_need_no_key()
    {
        Assert.Equal((200, 200), (await server.Http().StatusOfAsync("healthz"), await server.Http().StatusOfAsync("readyz")));
    }

    [Fact]
    public void A_hash_is_read_back_and_knows_only_its_own_key()
    {
        var (key, hash) = ApiKeyHash.Generate("night-shift", AccessRole.Planner);

        var read = ApiKeyHash.Parse($"{hash}")!;

        Assert.Equal(("night-shift", AccessRole.Planner), (read.Name, read.Role));
        Assert.Same(read, ApiKeyHash.Find([read], key));
        Assert.Null(ApiKeyHash.Find([read], ApiKeyHash.Generate("night-shift", AccessRole.Planner).Key));
        Assert.Null(ApiKeyHash.Parse(key));
    }

    public sealed class Server() : TestServer(Options with { Access = Keys });
}
