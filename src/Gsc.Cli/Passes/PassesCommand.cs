using System.CommandLine;
using Gsc.Cli.Input;
using Gsc.Cli.Shell;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Cli.Passes;

internal static class PassesCommand
{
    public static Command Create()
    {
        var scenario = ScenarioInput.CreateArgument();
        var file = new Option<string?>("--out") { Description = "Where to write, if not standard output.", HelpName = "FILE" };
        var command = new Command("passes", "Predicts a scenario's passes, as CSV in order of start.") { scenario, file };
        command.SetAction((parsed, cancellation) =>
            Task.Run(() => Run(parsed.GetRequiredValue(scenario), parsed.GetValue(file), cancellation), cancellation));
        return command.WithExamples("gsc passes campaign.yaml", "gsc passes fleet.yaml --out passes.csv");
    }

    private static int Run(string scenarioPath, string? outPath, CancellationToken cancellation)
    {
        var input = ScenarioInput.ReadForPasses(scenarioPath);
        var warnings = new FindingList();
        var blocks = input.Valid.GivenPasses is { } given
            ? [given.All.ToArray()]
            : PredictAhead(new PassPrediction(input.Valid.Setting, warnings, cancellation), cancellation);
        input.Warn(warnings.Warnings);

        if (outPath is null)
        {
            using var standardOutput = Console.OpenStandardOutput();
            AtomicFile.WriteText(standardOutput, Write);
        }
        else
        {
            AtomicFile.WriteText(outPath, Write);
        }

        return ExitCode.Done;

        void Write(TextWriter output)
        {
            var table = new PassTableWriter(input.Valid, output);
            table.WriteHeader();
            foreach (var block in blocks)
            {
                table.WriteRows(PassOrder.ByStart([block]));
            }
        }
    }

    // The next block is predicted while this one is written, and no more than the two are held.
    private static IEnumerable<VisiblePass[]> PredictAhead(PassPrediction prediction, CancellationToken cancellation)
    {
        var next = Task.FromResult<VisiblePass[]>([]);
        foreach (var block in prediction.Blocks)
        {
            var ready = next.GetAwaiter().GetResult();
            next = Task.Run(() => prediction.Predict(block, cancellation), cancellation);
            yield return ready;
        }

        yield return next.GetAwaiter().GetResult();
    }
}
