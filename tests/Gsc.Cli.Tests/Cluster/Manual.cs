using System.Text.RegularExpressions;
using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Cli.Tests.Cluster;

/// <summary>Runs the commands of docs/upgrading.md, as they are printed there.</summary>
internal static class Manual
{
    public static Task BackUpAsync(Deployment deployment, string store) => RunAsync(deployment, $"Back up {store}");

    /// <summary>Stops Redis first, and leaves it stopped.</summary>
    public static Task RestoreAsync(Deployment deployment, string store)
    {
        deployment.Redis?.Kill();
        return RunAsync(deployment, $"Restore {store}");
    }

    private static async Task RunAsync(Deployment deployment, string heading)
    {
        var page = await File.ReadAllTextAsync(Repository.PathOf("docs/upgrading.md"));
        var block = Regex.Match(page, $"### {heading}\n.*?```console\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        Assert.StartsWith("$ ", block);
        var commands = Regex.Replace(block, @"^\$ ", "", RegexOptions.Multiline);
        using var shell = new ChildProcess(
            "bash",
            ["-ec", $"cd \"$DATA\"\n{commands}"],
            ("DATA", deployment.Folder),
            ("REDIS_URL", $"redis://{deployment.RedisAddress}"));
        (await shell.WaitForExitAsync()).Expect(0);
    }
}
