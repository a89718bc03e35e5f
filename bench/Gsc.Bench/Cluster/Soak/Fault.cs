using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Bench.Cluster.Soak;

/// <param name="StrikeAsync">Returns once the fault is over. Whatever it has killed is started again by its caller.</param>
internal sealed record Fault(string Name, Func<Deployment, Random, Task> StrikeAsync)
{
    public const int Silos = 2;

    public static IReadOnlyList<Fault> All { get; } =
    [
        new("a silo is killed", (cluster, random) => Task.Run(AnySilo(cluster, random).Kill)),
        new("the gateway is killed", (cluster, _) => Task.Run(cluster.Front!.Kill)),

        // The shorter freezes pass unnoticed, and the longer ones have the silo voted out.
        new("a silo freezes", async (cluster, random) =>
        {
            var silo = AnySilo(cluster, random);
            silo.Freeze();
            await Task.Delay(random.Next(500, 9000));
            silo.Thaw();
        }),
        new("Redis restarts", (cluster, random) =>
        {
            cluster.Redis!.Kill();
            return Task.Delay(random.Next(2000));
        }),
        new("the store is full", async (cluster, random) =>
        {
            await cluster.AskRedisAsync("CONFIG", "SET", "maxmemory", "1");
            await Task.Delay(random.Next(500, 3000));
            await cluster.AskRedisAsync("CONFIG", "SET", "maxmemory", "0");
        }),
    ];

    private static ChildProcess AnySilo(Deployment cluster, Random random) => cluster.Silos.Values.ElementAt(random.Next(Silos));
}
