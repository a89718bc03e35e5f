using System.Net;
using Google.Rpc;
using Gsc.Gateway.Errors;
using Gsc.Text.Findings;
using Microsoft.AspNetCore.Http;
using HttpRequest = Microsoft.AspNetCore.Http.HttpRequest;

namespace Gsc.Gateway.Access;

/// <summary>
/// Keeps other sites' pages away from a server on loopback, which a browser would otherwise reach for them: by a
/// cross-site request (a foreign Origin), or by pointing their own name at 127.0.0.1 (a foreign Host).
/// </summary>
internal sealed class LoopbackGuard(RequestDelegate next, AccessOptions access)
{
    public Task InvokeAsync(HttpContext context)
    {
        var (host, origin) = (context.Request.Host, context.Request.Headers.Origin.ToString());
        if (!IsLoopback(host.Host) && !IsAllowed(host.Host))
        {
            return Refuse(context, $"The host {Quote.Of(host.Host)} is not this server's.");
        }

        return origin == "" || IsOwnPage(origin, context.Request)
            ? next(context)
            : Refuse(context, $"Pages of {Quote.Of(origin)} may not call this server.");
    }

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static Task Refuse(HttpContext context, string cause) =>
        context.RefuseAsync(Code.PermissionDenied, $"{cause} Behind a proxy, give its name to --allowed-hosts.");

    private bool IsAllowed(string host) => access.AllowedHosts.Contains(host, StringComparer.OrdinalIgnoreCase);

    private bool IsOwnPage(string origin, HttpRequest request) =>
        origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase)
        || (Uri.TryCreate(origin, UriKind.Absolute, out var page) && IsAllowed(page.Host));
}
