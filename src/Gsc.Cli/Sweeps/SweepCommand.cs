using System.CommandLine;

namespace Gsc.Cli.Sweeps;

internal static class SweepCommand
{
    public static Command Create() => new("sweep");
}
