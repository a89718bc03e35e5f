using System.CommandLine;

namespace Gsc.Cli.Serving;

internal static class ServeCommand
{
    public static Command Create() => new("serve");
}
