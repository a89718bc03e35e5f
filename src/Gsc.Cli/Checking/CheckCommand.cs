using System.CommandLine;

namespace Gsc.Cli.Checking;

internal static class CheckCommand
{
    public static Command Create() => new("check");
}
