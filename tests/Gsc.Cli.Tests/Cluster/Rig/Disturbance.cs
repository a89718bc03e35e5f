using Gsc.V1;

namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>Something that befalls a deployment while a campaign runs on it.</summary>
/// <param name="StrikeAsync">Returns at the fault; or, where something has to be started again, once that is ready.</param>
internal sealed record Disturbance(string Name, Func<Deployment, Progress, Task> StrikeAsync)
{
    private const int Silos = 2;

    private static readonly TimeSpan RedisOutage = TimeSpan.FromSeconds(2);

    public static IReadOnlyList<Disturbance> All { get; } =
    [
        new("an island's silo is killed", (cluster, progress) => Task.Run(IslandSilo(cluster, progress).Kill)),
        new("the campaign's silo is killed", (cluster, progress) => Task.Run(cluster.Silos[progress.Coordinator].Kill)),
        new("an island's silo freezes", (cluster, progress) => Task.Run(IslandSilo(cluster, progress).Freeze)),
        new("the campaign's silo freezes", (cluster, progress) => Task.Run(cluster.Silos[progress.Coordinator].Freeze)),
        new("the campaign's silo drains", async (cluster, progress) =>
        {
            cluster.Silos[progress.Coordinator].Signal("TERM");
            (await cluster.Silos[progress.Coordinator].WaitForExitAsync()).Expect(0);
        }),
        new("all silos are killed", (cluster, _) =>
        {
            cluster.Silos.Values.ToList().ForEach(silo => silo.Kill());
            return cluster.StartClusterAsync(Silos);
        }),
        new("Redis is killed", async (cluster, _) =>
        {
            cluster.Redis!.Kill();
            await Task.Delay(RedisOutage);
            await cluster.StartRedisAsync();
        }),
        new("the gateway is killed", (cluster, _) =>
        {
            cluster.Front!.Kill();
            return cluster.StartGatewayAsync();
        }),
        new("the SQLite server is killed", (server, _) =>
        {
            server.Front!.Kill();
            return server.StartSqliteServerAsync();
        })
        { NeedsRedis = false },
    ];

    /// <summary>Whether it befalls two silos and a gateway on Redis, and not one process on SQLite.</summary>
    public bool NeedsRedis { get; private init; } = true;

    public Task DeployAsync(Deployment deployment) =>
        NeedsRedis ? deployment.StartClusterAsync(Silos) : deployment.StartSqliteServerAsync();

    /// <summary>Whether every silo has had a part in a stored epoch.</summary>
    public bool IsDue(Campaign campaign) => campaign.Progress?.Silos.Count >= (NeedsRedis ? Silos : 1);

    private static ChildProcess IslandSilo(Deployment cluster, Progress progress) =>
        cluster.Silos[progress.Silos.First(silo => silo != progress.Coordinator)];
}
