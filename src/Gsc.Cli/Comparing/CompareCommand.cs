using System.CommandLine;

namespace Gsc.Cli.Comparing;

internal static class CompareCommand
{
    public static Command Create() => new("compare");
}
