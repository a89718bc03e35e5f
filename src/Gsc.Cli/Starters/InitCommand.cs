using System.CommandLine;

namespace Gsc.Cli.Starters;

internal static class InitCommand
{
    public static Command Create() => new("init");
}
