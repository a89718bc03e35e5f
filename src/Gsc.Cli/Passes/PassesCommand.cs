using System.CommandLine;

namespace Gsc.Cli.Passes;

internal static class PassesCommand
{
    public static Command Create() => new("passes");
}
