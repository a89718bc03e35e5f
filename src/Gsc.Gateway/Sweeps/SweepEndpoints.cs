using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Gateway.Sweeps;

internal static class SweepEndpoints
{
    public static IServiceCollection AddSweeps(this IServiceCollection services) => services.AddSingleton<SweepExports>();

    public static IEndpointRouteBuilder MapSweeps(this IEndpointRouteBuilder routes)
    {
        routes.MapGrpcService<SweepRpcService>();
        return routes;
    }
}
