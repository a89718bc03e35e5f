using System.Threading.RateLimiting;
using Google.Rpc;
using Gsc.Gateway.Errors;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Gateway.Limits;

/// <summary>Limits each caller's requests a second. A caller is a name where it has proved one, and else an address.</summary>
internal static class RequestRate
{
    public static void AddRequestRateLimit(this IServiceCollection services, int perSecond) => services.AddRateLimiter(options =>
    {
        var window = new FixedWindowRateLimiterOptions { PermitLimit = perSecond, Window = TimeSpan.FromSeconds(1) };
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(
            http => RateLimitPartition.GetFixedWindowLimiter(CallerOf(http), _ => window));

        // gRPC carries its status under HTTP 200.
        options.RejectionStatusCode = StatusCodes.Status200OK;
        options.OnRejected = async (rejection, _) =>
        {
            rejection.HttpContext.Response.Headers.RetryAfter = "1";
            await rejection.HttpContext.RefuseAsync(
                Code.ResourceExhausted, $"This server takes {perSecond} requests a second from one caller. Slow down.");
        };
    });

    private static string CallerOf(HttpContext http) => http.User.Identity is { IsAuthenticated: true } caller
        ? $"{caller.AuthenticationType} {caller.Name}"
        : $"{http.Connection.RemoteIpAddress}";
}
