using Google.Rpc;
using Gsc.Gateway.Errors;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Gsc.Gateway.Access;

/// <summary>Tells a refused caller what would let it in.</summary>
internal sealed partial class AccessRefusal(ILogger<AccessRefusal> logger) : IAuthorizationMiddlewareResultHandler
{
    public Task HandleAsync(
        RequestDelegate next, HttpContext context, AuthorizationPolicy policy, PolicyAuthorizationResult authorizeResult)
    {
        if (authorizeResult.Succeeded)
        {
            return next(context);
        }

        if (context.User.Identity is { IsAuthenticated: true } caller)
        {
            LogForbidden(caller.Name, context.GetEndpoint()?.DisplayName);
            return context.RefuseAsync(Code.PermissionDenied, context.User.IsInRole(Policies.Viewer)
                ? "A viewer may only read. This call needs the planner role."
                : "The token holds neither the viewer role nor the planner role.");
        }

        context.Response.Headers.WWWAuthenticate = "Bearer";
        return context.RefuseAsync(Code.Unauthenticated, ApiKeyHandler.BearerOf(context.Request) is null
            ? "This server needs an API key or a token, sent as 'Authorization: Bearer ...'."
            : "The API key or token is unknown, has expired, or is meant for another server.");
    }

    [LoggerMessage(LogLevel.Warning, "{Caller} lacks the role for {Endpoint}")]
    private partial void LogForbidden(string? caller, string? endpoint);
}
