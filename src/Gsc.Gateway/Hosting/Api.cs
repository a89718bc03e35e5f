using System.Net.Mime;
using Gsc.Gateway.Access;
using Gsc.Gateway.Campaigns;
using Gsc.Gateway.Errors;
using Gsc.Gateway.Limits;
using Gsc.Gateway.OpenApi;
using Gsc.Gateway.Passes;
using Gsc.Gateway.Sweeps;
using Gsc.Gateway.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Gateway.Hosting;

/// <summary>What a gateway serves: each service over gRPC and as HTTP/JSON, and the web page.</summary>
internal static class Api
{
    public static void AddApi(this IServiceCollection services)
    {
        services.AddGrpc().AddJsonTranscoding(json =>
        {
            json.TypeRegistry = Refusals.DetailTypes;

            // As in result.json, and because JavaScript would round a seed.
            json.JsonSettings.WriteInt64sAsStrings = true;
        });
        services.AddSingleton<Admission>().AddSingleton<CampaignStarter>();
        services.AddSingleton<CampaignViews>().AddSingleton<PlanFiles>();
        services.AddSweeps();
        services.AddWeb();
    }

    public static void MapApi(this IEndpointRouteBuilder routes)
    {
        routes.MapGrpcService<CampaignRpcService>();
        routes.MapPasses();
        routes.MapSweeps();
        routes.MapGet("/openapi.json", () => Results.Text(OpenApiDocument.Text, MediaTypeNames.Application.Json))
            .RequireAuthorization(Policies.Viewer);
        routes.MapWeb();
    }
}
