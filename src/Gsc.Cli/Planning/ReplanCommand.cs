using System.CommandLine;
using Gsc.Cli.Input;
using Gsc.Cli.Shell;

namespace Gsc.Cli.Planning;

internal static class ReplanCommand
{
    public static Command Create()
    {
        var from = new Option<string>("--from")
        {
            Description = "The plan in force: a result or its folder, or a table of bookings.",
            HelpName = "RESULT",
            Required = true,
        };
        var plan = new PlanOption();
        var now = OptionValues.Time("--now", "Bookings that start sooner are history, and stay as they are.");
        var run = new PlanningRun();
        var command = new Command("replan", "Plans a changed scenario, and disturbs the old plan as little as it can.")
        {
            from, plan, now,
        };
        run.AddTo(command);
        command.SetAction((parsed, interruption) => run.RunAsync(
            parsed,
            new PlanInForce(parsed.GetRequiredValue(from), result => plan.Pick(parsed, result), parsed.GetValue(now)),
            interruption));
        return command.WithExamples(
            "gsc replan outage.yaml --from out/result.json --out mended",
            "gsc replan outage.yaml --from out --plan 2 --now 2024-10-03T08:00:00Z",
            "gsc replan tomorrow.yaml --from out/bookings.csv --now 2024-10-04T00:00:00Z");
    }
}
