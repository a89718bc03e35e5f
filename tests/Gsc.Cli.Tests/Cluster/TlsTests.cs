using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.V1;

namespace Gsc.Cli.Tests.Cluster;

[Collection(RealProcesses.Name)]
public sealed class TlsTests
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;

    [Fact]
    public async Task Only_those_whom_the_authority_has_signed_take_part()
    {
        RealProcesses.SkipWithoutRedis();
        using var patience = new CancellationTokenSource(ChildProcess.Patience);
        using var scratch = new ScratchFolder();
        using var deployment = new Deployment();
        var (ours, theirs) = (Authority("ours"), Authority("theirs"));
        var member = SignedBy(ours);
        await deployment.StartRedisAsync(
            "--tls-cert-file", scratch.Write("redis.crt", member.ExportCertificatePem()),
            "--tls-key-file", scratch.Write("redis.key", member.GetECDsaPrivateKey().ExportPkcs8PrivateKeyPem()),
            "--tls-auth-clients", "no");

        await using var silo = await JoinAsync(member, isClient: false, redisAuthority: ours);
        await using var stranger = await JoinAsync(SignedBy(theirs), isClient: true, redisAuthority: ours);
        await using var gateway = await JoinAsync(SignedBy(ours), isClient: true, redisAuthority: ours);
        var scenario = Wiring.Validator.Validate(Workload.Scenario(new() { Evaluations = 2000 }));
        var name = (await silo.Campaigns.CreateAsync(scenario, new CampaignRequest(), patience.Token)).Name;
        await silo.Campaigns.WatchAsync(name, 0, patience.Token).LastAsync(patience.Token);
        await deployment.Redis.WaitUntilAsync(async () => await gateway.Health.FindObstacleAsync(patience.Token) is null);

        Assert.Equal(CampaignState.Succeeded, (await gateway.Campaigns.GetAsync(name, patience.Token)).State);
        await Assert.ThrowsAsync<UnavailableException>(() => stranger.Campaigns.GetAsync(name, patience.Token));
        await Assert.ThrowsAsync<UnavailableException>(() => JoinAsync(member, isClient: true, redisAuthority: theirs));

        Task<EmbeddedCluster> JoinAsync(X509Certificate2 certificate, bool isClient, X509Certificate2 redisAuthority) =>
            EmbeddedCluster.StartAsync(Wiring.Validator, new()
            {
                Redis = deployment.RedisAddress,
                RedisAuthority = redisAuthority,
                IsClient = isClient,
                Tls = new(certificate, ours),
            });
    }

    private static X509Certificate2 Authority(string name)
    {
        var request = new CertificateRequest($"CN={name}", ECDsa.Create(ECCurve.NamedCurves.nistP256), HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(Now.AddDays(-2), Now.AddDays(2));
    }

    private static X509Certificate2 SignedBy(X509Certificate2 authority)
    {
        var (key, names) = (ECDsa.Create(ECCurve.NamedCurves.nistP256), new SubjectAlternativeNameBuilder());
        var request = new CertificateRequest("CN=member", key, HashAlgorithmName.SHA256);
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        var serial = RandomNumberGenerator.GetBytes(8);
        return request.Create(authority, Now.AddDays(-1), Now.AddDays(1), serial).CopyWithPrivateKey(key);
    }
}
