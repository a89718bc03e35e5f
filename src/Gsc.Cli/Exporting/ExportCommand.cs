using System.CommandLine;

namespace Gsc.Cli.Exporting;

internal static class ExportCommand
{
    public static Command Create() => new("export");
}
