using Microsoft.AspNetCore.Http;

namespace Gsc.Gateway.Errors;

/// <summary>Gives plain HTTP endpoints the errors that the transcoded API gives.</summary>
internal sealed class ErrorMiddleware(RequestDelegate next, ErrorMapping errors)
{
    public async Task InvokeAsync(HttpContext context)
    {
        // Answers hold users' text, which no browser may take for a page or a script.
        context.Response.Headers.XContentTypeOptions = "nosniff";
        try
        {
            await next(context);
        }
        catch (Exception fault) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            await context.RefuseAsync(errors.StatusOf(fault, context), (fault as BadHttpRequestException)?.StatusCode);
        }
    }
}
