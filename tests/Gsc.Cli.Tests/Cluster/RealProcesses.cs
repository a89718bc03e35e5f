using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Cli.Tests.Cluster;

/// <summary>Tests that start servers. Each keeps every core busy, so they run one at a time.</summary>
[CollectionDefinition(Name, DisableParallelization = true)]
public sealed class RealProcesses
{
    public const string Name = "Real processes";

    /// <summary>The trait that keeps a test out of a plain <c>dotnet test</c>.</summary>
    public const string Speed = "Speed", Slow = "Slow";

    public static void SkipWithoutRedis(bool needsRedis = true) =>
        Assert.SkipWhen(needsRedis && !RedisServer.IsInstalled, "Needs redis-server on the PATH.");

    /// <summary>Starts nothing yet. What its servers print is shown where the test fails.</summary>
    internal static Deployment Deploy(bool needsRedis = true)
    {
        SkipWithoutRedis(needsRedis);
        return new Deployment { LogsOnExit = TestContext.Current.TestOutputHelper.WriteLine };
    }

    /// <summary>Fails a wait for something that never comes.</summary>
    public static CancellationToken Patiently() => new CancellationTokenSource(ChildProcess.Patience).Token;

    /// <summary>Adds what the servers printed to the test's output, which is shown where it fails.</summary>
    internal static IDisposable ShowLogsOnExit(Deployment deployment) => new LogWriter(deployment);

    private sealed class LogWriter(Deployment deployment) : IDisposable
    {
        public void Dispose() => TestContext.Current.TestOutputHelper.WriteLine(deployment.Logs);
    }
}
