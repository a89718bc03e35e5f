using System.Security.Cryptography.X509Certificates;
using Grpc.Core;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Client;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.V1;
using static Gsc.Cli.Tests.Cluster.RealProcesses;
using static Gsc.Testing.Certificates;

namespace Gsc.Cli.Tests.Cluster;

[Collection(Name), Trait(Speed, Slow)]
public sealed class TlsTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Only_those_whom_a_trusted_intermediate_has_signed_take_part()
    {
        using var deployment = Deploy();
        var root = Authority("root");
        var (ours, sibling, namesake) = (Authority("ours", root), Authority("sibling", root), Authority("ours"));
        await StartRedisAsync(deployment, ours);

        await using var silo = await JoinAsync(ours, isClient: false, redisAuthority: ours);
        await using var cousin = await JoinAsync(sibling, isClient: true, redisAuthority: ours);
        await using var stranger = await JoinAsync(namesake, isClient: true, redisAuthority: ours);
        await using var gateway = await JoinAsync(ours, isClient: true, redisAuthority: ours);
        var name = (await silo.Campaigns.CreateAsync(Wiring.Validator.Validate(Workload.Quick()), new(), Patiently())).Name;
        await silo.Campaigns.WatchAsync(name, 0, Patiently()).LastAsync(Patiently());
        await deployment.Redis.WaitUntilAsync(async () => await gateway.Health.FindObstacleAsync(true, Patiently()) is null);

        Assert.Equal(CampaignState.Succeeded, (await gateway.Campaigns.GetAsync(name, Patiently())).State);
        await Assert.ThrowsAsync<UnavailableException>(() => cousin.Campaigns.GetAsync(name, Patiently()));
        await Assert.ThrowsAsync<UnavailableException>(() => stranger.Campaigns.GetAsync(name, Patiently()));
        await Assert.ThrowsAsync<UnavailableException>(() => JoinAsync(ours, isClient: true, redisAuthority: namesake));

        Task<EmbeddedCluster> JoinAsync(X509Certificate2 issuer, bool isClient, X509Certificate2 redisAuthority) =>
            EmbeddedCluster.StartAsync(Wiring.Validator, new()
            {
                Redis = deployment.RedisAddress,
                RedisAuthorities = new([redisAuthority]),
                IsClient = isClient,
                Tls = new(new(new(Member(issuer), [issuer])), new([ours])),
            });
    }

    [Fact]
    public async Task Every_link_takes_a_chain_and_a_bundle_and_follows_a_rotation_without_a_restart()
    {
        using var cluster = Deploy();
        var (unused, old, next) = (Authority("unused"), Authority("old"), Authority("next"));
        var (oldIssuer, nextIssuer) = (Authority("old issuer", old), Authority("next issuer", next));
        Issue(oldIssuer, unused, old);
        (string, string)[] files = [("CLUSTER_CERT", "crt"), ("CLUSTER_KEY", "key"), ("CLUSTER_CA", "ca"), ("REDIS_CA", "ca")];
        foreach (var (flag, file) in files)
        {
            cluster.Variables[$"GSC_{flag}"] = _scratch.PathOf(file);
        }

        await StartRedisAsync(cluster, oldIssuer);
        await cluster.StartSiloAsync();
        var address = new Uri($"https://127.0.0.1:{LoopbackPorts.Free()}");
        var gateway = cluster.Serve(
            "--role", "gateway", "--redis", cluster.RedisAddress, "--grpc-port", $"{address.Port}",
            "--tls-cert", _scratch.PathOf("crt"), "--tls-key", _scratch.PathOf("key")).Process;
        await gateway.WaitForTextAsync("grpc: https");
        using var oldClient = ClientTrusting(unused, old);
        var name = (await oldClient.StartAsync(Workload.Endless())).Name;

        // Whatever starts from here on knows nothing of the old authority.
        Issue(nextIssuer, next);
        cluster.Redis.Kill();
        await StartRedisAsync(cluster, nextIssuer);
        await cluster.StartSiloAsync();

        using var nextClient = ClientTrusting(nextIssuer);
        using var lateClient = ClientTrusting(old);
        await nextClient.UntilAsync(name, campaign => campaign.Progress.Silos.Count == 2);
        await Assert.ThrowsAsync<RpcException>(() => lateClient.GetAsync(name, Patiently()));

        _scratch.Write("key", "half a renewal");
        await gateway.WaitUntilAsync(async () =>
        {
            using var client = ClientTrusting(next);
            await client.GetAsync(name, Patiently());
            return gateway.Errors.Contains("stays in use");
        });

        GscClient ClientTrusting(params X509Certificate2[] roots) =>
            new(address, new() { TrustedRoots = [.. roots], Patience = ChildProcess.Patience });
    }

    private void Issue(X509Certificate2 issuer, params X509Certificate2[] trusted)
    {
        var member = Member(issuer);
        _scratch.Write("crt", Pem(member, issuer));
        _scratch.Write("key", KeyPem(member));
        _scratch.Write("ca", Pem(trusted));
    }

    private Task StartRedisAsync(Deployment deployment, X509Certificate2 issuer)
    {
        var member = Member(issuer);
        return deployment.StartRedisAsync(
            "--tls-cert-file", _scratch.Write("redis.crt", Pem(member, issuer)),
            "--tls-key-file", _scratch.Write("redis.key", KeyPem(member)),
            "--tls-auth-clients", "no");
    }
}
