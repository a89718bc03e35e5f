using System.Security.Claims;
using Gsc.Formats.Scenarios;
using Gsc.Gateway.Access;
using Gsc.Gateway.Campaigns;
using Gsc.Grains.Campaigns;
using Gsc.Report.Packing;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Gateway.Web;

/// <summary>
/// The web page. It uses the public API where that serves; the routes under <c>/web</c> are its own, and may change.
/// </summary>
internal static class WebEndpoints
{
    public static IServiceCollection AddWeb(this IServiceCollection services) => services.AddSingleton<SubmissionHandler>();

    public static IEndpointRouteBuilder MapWeb(this IEndpointRouteBuilder routes)
    {
        // The page itself holds no data, and has to load before it can ask for a key.
        routes.MapGet("/", (HttpResponse response) => WebAssets.Serve("live/index.html", response)).AllowAnonymous();
        routes.MapGet("/web/assets/{**path}", WebAssets.Serve).AllowAnonymous();

        routes.MapGet("/web/session", DescribeSessionAsync).RequireAuthorization(Policies.Viewer);
        routes.MapGet("/web/campaigns/{id}/plans", PackPlansAsync).RequireAuthorization(Policies.Viewer);
        routes.MapGet("/web/campaigns/{id}/passes", PackPassesAsync).RequireAuthorization(Policies.Viewer);
        routes.MapGet("/web/campaigns/{id}/files", WriteScenarioAsync);
        routes.MapGet("/web/starters/{kind}", (string kind) => Results.Text(StarterFiles.Of(kind)));
        routes.MapPost("/web/submissions", (HttpRequest request, SubmissionHandler handler) => handler.TakeAsync(request));
        return routes;
    }

    private static async Task<IResult> DescribeSessionAsync(ClaimsPrincipal user, IAuthorizationService authorization) =>
        Results.Json(new
        {
            Caller = user.Identity?.Name,
            MayPlan = (await authorization.AuthorizeAsync(user, Policies.Planner)).Succeeded,
            Starters = StarterFiles.Names,
        });

    private static async Task<IResult> WriteScenarioAsync(
        string id, bool withBaseline, ICampaigns campaigns, CancellationToken cancellation)
    {
        var scenario = await campaigns.GetScenarioAsync(id, cancellation);
        return Results.Json(ScenarioWriter.Write(withBaseline ? scenario : new(scenario) { Baseline = null }));
    }

    private static async Task<IResult> PackPassesAsync(string id, CampaignViews views, CancellationToken cancellation) =>
        Results.Bytes(await views.RenderNetworkAsync(id, typeof(PassPack), network => PassPack.Of(network.World), cancellation));

    private static async Task<IResult> PackPlansAsync(string id, CampaignViews views, CancellationToken cancellation) =>
        Results.Bytes(await views.RenderAsync(
            id, typeof(PlanPack), (result, network) => PlanPack.Of(result, network), cancellation));
}
