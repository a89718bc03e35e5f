using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Gateway.Web;

internal static class WebEndpoints
{
    public static IServiceCollection AddWeb(this IServiceCollection services) => services;

    public static IEndpointRouteBuilder MapWeb(this IEndpointRouteBuilder routes) => routes;
}
