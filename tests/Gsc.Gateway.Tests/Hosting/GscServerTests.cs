using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Reflection.V1;
using Gsc.Client;
using Gsc.Gateway.Access;
using Gsc.Gateway.Hosting;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Hosting;

public sealed class GscServerTests
{
    [Theory]
    [InlineData("0.0.0.0")]
    [InlineData("::")]
    public void An_open_server_may_not_listen_beyond_loopback(string address)
    {
        var options = TestServer.Options with { Bind = IPAddress.Parse(address) };

        Assert.Contains("needs authentication", Assert.Throws<BadInputException>(options.Validate).Message);
        (options with { Access = TestServer.Keys }).Validate();
        (options with { Access = new AccessOptions { Jwt = new JwtOptions("issuer", "gsc") } }).Validate();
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
        await using var server = await TestServer.StartAsync(TestServer.Options with { Tls = new ServerTls(certificate, []) });
        using var trusting = new GscClient(server.GrpcAddress, new GscClientOptions { TrustedRoots = [certificate] });

        Assert.Equal(("https", "https"), (server.GrpcAddress.Scheme, server.HttpAddress.Scheme));
        Assert.Empty(await trusting.ListAsync(cancellation: Token).ToListAsync(Token));
        var refusal = await Assert.ThrowsAsync<RpcException>(() => server.Client().GetAsync("campaigns/any", Token));
        Assert.Contains("certificate", refusal.Status.Detail);
    }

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
