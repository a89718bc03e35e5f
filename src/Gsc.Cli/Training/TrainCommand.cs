using System.CommandLine;

namespace Gsc.Cli.Training;

internal static class TrainCommand
{
    public static Command Create() => new("train");
}
