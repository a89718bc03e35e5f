using System.CommandLine;
using Gsc.Cli.Shell;

namespace Gsc.Cli.Planning;

internal static class PlanCommand
{
    public static Command Create()
    {
        var run = new PlanningRun();
        var command = new Command("plan", "Searches for a scenario's best plans. Ctrl+C keeps the best so far.");
        run.AddTo(command);
        command.SetAction((parsed, interruption) => run.RunAsync(parsed, old: null, interruption));
        return command.WithExamples(
            "gsc plan campaign.yaml",
            "gsc plan campaign.yaml --time-limit 30s --seed 2 --out october",
            "gsc plan campaign.yaml --server http://localhost:50051 --detach");
    }
}
