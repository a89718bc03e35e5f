using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Gsc.Gateway.Passes;

internal static class PassEndpoints
{
    public static IEndpointRouteBuilder MapPasses(this IEndpointRouteBuilder routes)
    {
        routes.MapGrpcService<PassRpcService>();
        return routes;
    }
}
