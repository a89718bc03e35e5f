using System.Security.Cryptography;
using Grpc.Core;
using Gsc.Client;
using Gsc.Gateway.Access;
using Gsc.V1;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Access;

public sealed class JwtTests(JwtTests.Server server) : IClassFixture<JwtTests.Server>
{
    private static readonly ECDsaSecurityKey Key = NewKey();
    private static readonly JwtOptions Trusted = new("test-issuer", "gsc") { Keys = [Key] };

    [Theory]
    [InlineData("planner", 200)]
    [InlineData("viewer", 200)]
    [InlineData("auditor", 403)]
    public async Task Either_role_may_read(string role, int status) =>
        Assert.Equal(status, await server.Http(Issue(role)).StatusOfAsync("v1/campaigns"));

    [Fact]
    public async Task The_client_asks_for_a_token_at_each_call()
    {
        var role = "viewer";
        using var client = new GscClient(server.GrpcAddress, new() { BearerToken = _ => ValueTask.FromResult(Issue(role)) });
        var request = new CreateCampaignRequest { Scenario = Scenarios.Small(), ValidateOnly = true };

        await RefusalAsync(StatusCode.PermissionDenied, client.CreateAsync(request, Token));
        role = "planner";
        Assert.Equal("small", (await client.CreateAsync(request, Token)).DisplayName);
    }

    [Fact]
    public async Task A_token_that_is_expired_unsigned_or_not_ours_is_refused()
    {
        Action<SecurityTokenDescriptor>[] faults =
        [
            token => (token.NotBefore, token.Expires) = (DateTime.UtcNow.AddHours(-1), DateTime.UtcNow.AddMinutes(-2)),
            token => token.Audience = "another-service",
            token => token.Issuer = "another-issuer",
            token => token.SigningCredentials = new SigningCredentials(NewKey(), SecurityAlgorithms.EcdsaSha256),
            token => token.SigningCredentials = null,
        ];
        foreach (var fault in faults)
        {
            Assert.Equal(401, await server.Http(Issue("planner", fault)).StatusOfAsync("v1/campaigns"));
        }
    }

    [Fact]
    public async Task Keys_work_beside_tokens() =>
        Assert.Equal(200, await server.Http(TestServer.ViewerKey).StatusOfAsync("v1/campaigns"));

    [Fact]
    public async Task The_issuers_keys_are_found_by_discovery()
    {
        var point = Key.ECDsa.ExportParameters(includePrivateParameters: false).Q;
        var (x, y) = (Base64UrlEncoder.Encode(point.X), Base64UrlEncoder.Encode(point.Y));
        var jwk = new { kty = "EC", crv = "P-256", kid = Key.KeyId, x, y };
        await using var issuer = await MockHost.StartAsync(HttpProtocols.Http1, app =>
        {
            app.MapGet("/keys", () => new { keys = new[] { jwk } });
            app.MapGet(
                "/.well-known/openid-configuration",
                (HttpRequest request) => new { issuer = $"http://{request.Host}", jwks_uri = $"http://{request.Host}/keys" });
        });
        var jwt = new JwtOptions(issuer.Urls.Single(), "gsc");
        await using var discovering = await TestServer.StartAsync(
            TestServer.Options with { Access = new AccessOptions { Jwt = jwt } });

        var token = Issue("viewer", token => token.Issuer = jwt.Issuer);

        Assert.Equal(200, await discovering.Http(token).StatusOfAsync("v1/campaigns"));
    }

    private static ECDsaSecurityKey NewKey() => new(ECDsa.Create(ECCurve.NamedCurves.nistP256)) { KeyId = $"{Guid.NewGuid()}" };

    private static string Issue(string role, Action<SecurityTokenDescriptor>? change = null)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = Trusted.Issuer,
            Audience = Trusted.Audience,
            Claims = new Dictionary<string, object> { ["sub"] = "operations", ["roles"] = new[] { "staff", role } },
            SigningCredentials = new SigningCredentials(Key, SecurityAlgorithms.EcdsaSha256),
        };
        change?.Invoke(token);
        return new JsonWebTokenHandler().CreateToken(token);
    }

    public sealed class Server() : TestServer(Options with { Access = Keys with { Jwt = Trusted } });
}
