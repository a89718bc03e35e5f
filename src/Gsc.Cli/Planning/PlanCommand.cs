using System.CommandLine;

namespace Gsc.Cli.Planning;

internal static class PlanCommand
{
    public static Command Create() => new("plan");
}
