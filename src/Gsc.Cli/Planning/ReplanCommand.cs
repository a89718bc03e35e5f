using System.CommandLine;

namespace Gsc.Cli.Planning;

internal static class ReplanCommand
{
    public static Command Create() => new("replan");
}
