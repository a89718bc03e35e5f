using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using Gsc.Cli.Serving;
using Gsc.Gateway.Hosting;
using Gsc.Text.Findings;
using Microsoft.IdentityModel.Tokens;

namespace Gsc.Cli.Tests.Serving;

public sealed class ServerFlagsTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact]
    public void With_no_flags_a_server_is_open_on_loopback_and_exports_nothing()
    {
        var (options, findings) = Read("");

        Assert.Empty(findings);
        Assert.Equal(
            (IPAddress.Loopback, 50051, 8080, true), (options.Bind, options.GrpcPort, options.HttpPort, options.Access.IsOpen));
        Assert.Equal((null, false), (options.Telemetry.OtlpEndpoint, options.Telemetry.Prometheus));
    }

    [Theory]
    [InlineData("all", true, false, 50051)]
    [InlineData("silo", false, false, null)]
    [InlineData("Gateway", true, true, 50051)]
    public void A_role_decides_what_is_served(string role, bool servesApi, bool isClient, int? grpcPort)
    {
        var (options, _) = Read($"--role {role} --redis localhost");

        Assert.Equal((servesApi, isClient, grpcPort), (options.ServesApi, options.Cluster.IsClient, options.GrpcPort));
    }

    [Theory]
    [InlineData("auto", true)]
    [InlineData("30d", false)]
    public void Only_the_automatic_retention_spares_an_inherited_store(string retention, bool spares)
    {
        var cluster = Read("", $"GSC_RETENTION={retention}").Options.Cluster;

        Assert.Equal((TimeSpan.FromDays(30), spares), (cluster.Retention, cluster.SparesInheritedStore));
    }

    [Fact]
    public void A_flag_wins_over_its_variable()
    {
        var (options, _) = Read(
            "--http-port 1 --prometheus", "GSC_HTTP_PORT=2", "GSC_MAX_HORIZON=36h", "GSC_PROMETHEUS=false", "GSC_DATA=");

        Assert.Equal((1, true), (options.HttpPort, options.Telemetry.Prometheus));
        Assert.Equal((TimeSpan.FromHours(36), null), (options.Limits.Horizon, options.Cluster.DataFolder));
    }

    [Theory]
    [InlineData("--role sillo --redis localhost", "--role: 'sillo' is none of all, silo, gateway. Did you mean 'silo'?")]
    [InlineData("--role gateway", "needs --redis")]
    [InlineData("--data here --redis localhost", "one store")]
    [InlineData("--grpc-port 70000", "--grpc-port: 70000 is too large. The most is 65535.")]
    [InlineData("--grpc-port 7e4", "--grpc-port: 70000 is too large. The most is 65535.")]
    [InlineData("--grpc-port 80.5", "--grpc-port: '80.5' is not a whole number.")]
    [InlineData("--grpc-port 8080", "a port each")]
    [InlineData("--bind 8080", "is not an IP address")]
    [InlineData("--retention 30", "has no unit")]
    [InlineData("--max-horizon 0s", "above zero")]
    [InlineData("--otlp-endpoint collector:4317", "http://")]
    [InlineData("--tls-key absent.pem", "needs --tls-cert")]
    [InlineData("--jwt-issuer https://login.example", "needs --jwt-audience")]
    [InlineData("--jwt-issuer http://login.example --jwt-audience gsc", "over https alone")]
    [InlineData("--jwt-role-claim groups", "--jwt-role-claim: This has no effect without --jwt-issuer.")]
    [InlineData("--otlp-protocol http", "--otlp-protocol: This has no effect without --otlp-endpoint.")]
    [InlineData("--redis localhost --redis-ca absent.pem", "absent.pem")]
    public void A_wrong_flag_is_named_with_its_cause(string args, string message) =>
        Assert.Contains(message, $"{Assert.Single(Read(args).Findings)}");

    [Fact]
    public void A_variable_that_is_wrong_or_misspelt_is_named_and_a_secret_is_not()
    {
        var (_, findings) = Read("", "GSC_API_KEY_HASHES=gsc_secret", "GSC_RETENSION=1d", "GSC_API_KEY=gsc_secret");

        Assert.Equal(["GSC_API_KEY_HASHES", "GSC_RETENSION"], findings.Select(finding => finding.Place.Field));
        Assert.EndsWith("Did you mean 'GSC_RETENTION'?", findings[1].Message);
        Assert.DoesNotContain("gsc_secret", string.Join('\n', findings));
    }

    [Fact]
    public void A_certificate_is_read_with_its_own_key_and_no_other()
    {
        using ECDsa own = ECDsa.Create(ECCurve.NamedCurves.nistP256), other = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var made = new CertificateRequest("CN=gsc", own, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow, DateTimeOffset.UtcNow.AddDays(1));
        var certificate = $"GSC_TLS_CERT={_folder.Write("tls.crt", made.ExportCertificatePem())}";

        var (options, _) = Read("", certificate, $"GSC_TLS_KEY={_folder.Write("own.key", own.ExportPkcs8PrivateKeyPem())}");
        var (_, findings) = Read("", certificate, $"GSC_TLS_KEY={_folder.Write("other.key", other.ExportPkcs8PrivateKeyPem())}");

        var read = options.Tls!.Current.Certificate;
        Assert.Equal((made.Thumbprint, true), (read.Thumbprint, read.HasPrivateKey));
        Assert.Contains("does not hold that certificate's private key", Assert.Single(findings).Message);
    }

    [Fact]
    public void An_issuers_key_is_read_from_pem_or_a_key_set()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var point = key.ExportParameters(includePrivateParameters: false).Q;
        var (x, y) = (Base64UrlEncoder.Encode(point.X), Base64UrlEncoder.Encode(point.Y));
        var set = $$"""{"keys": [{"kty": "EC", "crv": "P-256", "x": "{{x}}", "y": "{{y}}"}]}""";

        foreach (var (content, keys) in new[] { (key.ExportSubjectPublicKeyInfoPem(), 1), (set, 1), ("{", 0), ("no key", 0) })
        {
            var (options, findings) = Read(
                "--jwt-issuer issuer --jwt-audience gsc", $"GSC_JWT_KEYS={_folder.Write("keys", content)}");
            Assert.Equal((keys, 1 - keys), (options.Access.Jwt!.Keys.Count, findings.Count));
        }
    }

    [Fact]
    public void The_manual_names_every_flag()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/operating.md"))
            + File.ReadAllText(Repository.PathOf("docs/api.md"));

        Assert.All(ServerFlags.All, flag => Assert.Matches($"`{Regex.Escape(flag.Name)}[` ]", manual));
    }

    public void Dispose() => _folder.Dispose();

    private static (ServerOptions Options, IReadOnlyList<Finding> Findings) Read(string args, params string[] variables)
    {
        var parsed = ServeCommand.Create().Parse(args);
        Assert.Empty(parsed.Errors);
        var values = new FlagValues(
            parsed, variables.Select(variable => variable.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]));
        return (ServerFlags.Read(values), values.Findings.All);
    }
}
