using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gsc.Gateway.Hosting;

/// <summary>A watch can last for hours, and must not hold up a server that stops. Its client resumes elsewhere.</summary>
internal static class Draining
{
    /// <summary>Is cancelled when the caller goes, or the server begins to stop.</summary>
    public static CancellationTokenSource UntilStopping(this ServerCallContext context)
    {
        var lifetime = context.GetHttpContext().RequestServices.GetRequiredService<IHostApplicationLifetime>();
        return CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
    }
}
