namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>A real <c>redis-server</c> on loopback.</summary>
internal static class RedisServer
{
    /// <summary>What it prints once it answers.</summary>
    public const string Ready = "Ready to accept connections";

    public static bool IsInstalled { get; } = !OperatingSystem.IsWindows()
        && (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':')
            .Any(folder => File.Exists(Path.Combine(folder, "redis-server")));

    /// <param name="tls">Redis's own TLS arguments. With any, its port takes nothing but TLS.</param>
    public static ChildProcess Start(string folder, int port, params string[] tls)
    {
        string[] ports = tls is [] ? ["--port", $"{port}"] : ["--port", "0", "--tls-port", $"{port}", .. tls];
        return new("redis-server", ["--bind", "127.0.0.1", "--dir", folder, "--appendonly", "yes", "--save", "", .. ports]);
    }
}
