using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Gateway.Tests;

/// <summary>Stands in for another party, on a free loopback port.</summary>
internal static class MockHost
{
    public static async Task<WebApplication> StartAsync(
        HttpProtocols protocols, Action<WebApplication> map, object? service = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(
            kestrel => kestrel.Listen(IPAddress.Loopback, 0, port => port.Protocols = protocols));
        builder.Services.AddRouting().AddGrpc();
        if (service is not null)
        {
            builder.Services.AddSingleton(service.GetType(), service);
        }

        var app = builder.Build();
        map(app);
        await app.StartAsync();
        return app;
    }

    public static Uri Address(this WebApplication mock) => new(mock.Urls.Single());
}
