using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Reflection.V1;
using Gsc.Client;
using Gsc.Gateway.Access;
using Gsc.Gateway.Hosting;
using Gsc.Grains.Hosting;
using Gsc.Text.Findings;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Hosting;

public sealed class GscServerTests
{
    [Theory]
    [InlineData("0.0.0.0")]
    [InlineData("::")]
    public async Task Beyond_loopback_a_server_needs_keys_or_an_issuer(string address)
    {
        // The queue limit is wrong on purpose. It is checked next, so this test never listens, whatever becomes of the guard.
        var open = TestServer.Options with { Bind = IPAddress.Parse(address), Cluster = new ClusterOptions { QueueLimit = 0 } };
        var tokens = new AccessOptions { Jwt = new JwtOptions("issuer", "gsc") };

        Assert.Contains("needs authentication", await ObjectionToAsync(open));
        Assert.Contains("queue limit", await ObjectionToAsync(open with { Access = TestServer.Keys }));
        Assert.Contains("queue limit", await ObjectionToAsync(open with { Access = tokens }));
    }

    [Fact]
    public async Task A_server_that_drains_is_alive_but_not_ready()
    {
        await using var server = await TestServer.StartAsync();

        server.Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();

        Assert.Equal((200, 503), (await server.Http().StatusOfAsync("healthz"), await server.Http().StatusOfAsync("readyz")));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Probes_health_and_reflection_answer_with_the_api_or_without(bool servesApi)
    {
        await using var server = await TestServer.StartAsync(TestServer.Options with { ServesApi = servesApi });
        var (http, invoker) = (server.Http(), server.Client().Connection.Invoker);

        var health = await new Health.HealthClient(invoker).CheckAsync(new HealthCheckRequest(), cancellationToken: Token);
        using var reflection = new ServerReflection.ServerReflectionClient(invoker)
            .ServerReflectionInfo(cancellationToken: Token);
        await reflection.RequestStream.WriteAsync(new ServerReflectionRequest { ListServices = "" }, Token);
        await reflection.RequestStream.CompleteAsync();
        var services = (await reflection.ResponseStream.ReadAllAsync(Token).SingleAsync(Token)).ListServicesResponse.Service;

        Assert.Equal(HealthCheckResponse.Types.ServingStatus.Serving, health.Status);
        Assert.Equal(servesApi, services.Any(service => service.Name == "gsc.v1.CampaignService"));
        Assert.Equal((200, 200), (await http.StatusOfAsync("healthz"), await http.StatusOfAsync("readyz")));
        Assert.Equal(servesApi ? 200 : 404, await http.StatusOfAsync("v1/campaigns"));

        http.DefaultRequestHeaders.Host = "rebound.example";
        Assert.Equal(403, await http.StatusOfAsync("healthz"));
    }

    [Fact]
    public async Task A_server_that_stops_sends_its_watchers_elsewhere()
    {
        await using var server = await TestServer.StartAsync();
        using var client = new GscClient(server.GrpcAddress, new GscClientOptions { Patience = TimeSpan.Zero });
        var campaign = await client.CreateAsync(Scenarios.Endless(), Token);
        await using var watch = client.WatchAsync(campaign.Name, cancellation: Token).GetAsyncEnumerator(Token);
        await watch.MoveNextAsync();

        await server.DisposeAsync();

        var refusal = await RefusalAsync(StatusCode.Unavailable, ReadToEndAsync(watch));
        Assert.Equal("The server is stopping. Try again.", refusal.Status.Detail);
    }

    [Fact]
    public async Task With_tls_a_client_must_trust_the_certificate()
    {
        using var certificate = SelfSigned();
        await using var server = await TestServer.StartAsync(TestServer.Options with { Tls = new(new(certificate, [])) });
        using var trusting = new GscClient(server.GrpcAddress, new GscClientOptions { TrustedRoots = [certificate] });

        Assert.Equal(("https", "https"), (server.GrpcAddress.Scheme, server.HttpAddress.Scheme));
        Assert.Empty(await trusting.ListAsync(cancellation: Token).ToListAsync(Token));
        var refusal = await Assert.ThrowsAsync<RpcException>(() => server.Client().GetAsync("campaigns/any", Token));
        Assert.Contains("certificate", refusal.Status.Detail);
    }

    private static async Task<string> ObjectionToAsync(ServerOptions options) =>
        (await Assert.ThrowsAsync<BadInputException>(() => TestServer.StartAsync(options))).Message;

    private static async Task ReadToEndAsync(IAsyncEnumerator<Campaign> watch)
    {
        while (await watch.MoveNextAsync())
        {
        }
    }

    private static X509Certificate2 SelfSigned()
    {
        var request = new CertificateRequest("CN=gsc", ECDsa.Create(ECCurve.NamedCurves.nistP256), HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddHours(-1), DateTimeOffset.UtcNow.AddHours(1));
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
    }
}
