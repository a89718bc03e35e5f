using System.CommandLine;
using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Exporting;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Scheduling.Kinds;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Cli.Planning;

internal static class ReplanCommand
{
    private const string PreviousResultName = "result.previous.json";

    private static readonly Option<string> From =
        new("--from") { Description = "The result in force, or its folder.", HelpName = "RESULT", Required = true };

    private static readonly PlanOption Number = new();

    private static readonly Option<DateTime?> Now =
        OptionValues.Time("--now", "Bookings that start sooner are history, and stay as they are.");

    public static Command Create()
    {
        var run = new PlanningRun();
        var command = new Command("replan", "Plans a changed scenario, and disturbs the old plan as little as it can.")
        {
            From,
            Number,
            Now,
        };
        run.AddTo(command);
        command.SetAction((parsed, interruption) =>
            run.RunAsync(
                parsed, scenario => SetBaseline(parsed, scenario), folder => KeepOldResult(parsed, folder), interruption));
        return command.WithExamples(
            "gsc replan outage.yaml --from out/result.json --out mended",
            "gsc replan outage.yaml --from out --plan 2 --now 2024-10-03T08:00:00Z");
    }

    private static void SetBaseline(ParseResult parsed, Scenario scenario)
    {
        var old = ResultFile.Read(parsed.GetRequiredValue(From));
        var kind = DemandKinds.NameOf(scenario.DemandCase);
        if (old.Kind != "" && old.Kind != kind && scenario.DemandCase != Scenario.DemandOneofCase.None)
        {
            throw new BadInputException(
                new Place(From.Name), $"This result is of a {Quote.Of(old.Kind)}, and the scenario asks for a '{kind}'.");
        }

        scenario.Baseline = new Baseline
        {
            Bookings = { Number.Pick(parsed, old).Bookings },
            Now = parsed.GetValue(Now) is { } now ? new Timestamp { Seconds = Times.ToUnixSeconds(now) } : scenario.Baseline?.Now,
            Revision = old.Revision,
        };
    }

    /// <summary>
    /// With the defaults, the new result takes the old one's place; and the old plan may be the one that is being
    /// flown.
    /// </summary>
    private static void KeepOldResult(ParseResult parsed, OutputFolder folder)
    {
        var from = parsed.GetRequiredValue(From);
        var oldPath = Path.GetFullPath(Directory.Exists(from) ? Path.Combine(from, ResultFile.Name) : from);
        if (oldPath == Path.GetFullPath(folder.ResultPath))
        {
            var copyPath = Path.Combine(Path.GetDirectoryName(folder.ResultPath)!, PreviousResultName);
            AtomicFile.Write(copyPath, copy => copy.Write(File.ReadAllBytes(oldPath)));
            Console.Error.WriteLine(Messages.Printable($"Kept the old result as {copyPath}."));
        }
    }
}
