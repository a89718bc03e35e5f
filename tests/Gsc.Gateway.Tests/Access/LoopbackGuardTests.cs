using Gsc.Gateway.Access;
using Microsoft.AspNetCore.Http;

namespace Gsc.Gateway.Tests.Access;

public sealed class LoopbackGuardTests
{
    [Theory]
    [InlineData("localhost:8080", null, true)]
    [InlineData("127.0.0.1:8080", "http://127.0.0.1:8080", true)]
    [InlineData("[::1]:8080", "http://[::1]:8080", true)]
    [InlineData("Proxy.example", null, true)]
    [InlineData("127.0.0.1:8080", "https://proxy.example", true)]
    [InlineData("rebound.example:8080", null, false)]
    [InlineData("rebound.example:8080", "http://rebound.example:8080", false)]
    [InlineData("localhost.example", null, false)]
    [InlineData("127.0.0.1.example", null, false)]
    [InlineData("", null, false)]
    [InlineData("localhost:8080", "https://foreign.example", false)]
    [InlineData("localhost:8080", "http://localhost:3000", false)]
    [InlineData("localhost:8080", "null", false)]
    public async Task Only_our_own_names_and_pages_pass(string host, string? origin, bool passes)
    {
        var context = new DefaultHttpContext
        {
            Request = { Scheme = "http", Host = new HostString(host), Headers = { Origin = origin } },
        };
        var guard = new LoopbackGuard(Answer, new AccessOptions { AllowedHosts = ["proxy.example"] });

        await guard.InvokeAsync(context);

        Assert.Equal(passes ? 204 : 403, context.Response.StatusCode);
    }

    private static Task Answer(HttpContext context)
    {
        context.Response.StatusCode = StatusCodes.Status204NoContent;
        return Task.CompletedTask;
    }
}
