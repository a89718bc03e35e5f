using System.CommandLine;
using Gsc.Cli.Display;
using Gsc.Cli.Input;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Checking;

internal static class CheckCommand
{
    // Another program may have rounded its scores.
    private const double ScoreTolerance = 1e-3;

    public static Command Create()
    {
        var scenario = ScenarioInput.CreateArgument();
        var plan = new Argument<string>("plan") { Description = "A result.json or its folder, or a table of bookings." };
        var against = new Option<string>("--against")
        {
            Description = "A result whose plans are scored beside it.",
            HelpName = "RESULT",
        };
        var json = new Option<bool>("--json") { Description = "Prints the verdict as JSON." };

        var command = new Command("check", "Scores a plan, and lists every rule that it breaks.")
        {
            scenario, plan, against, json,
        };
        command.SetAction((parsed, cancellation) => Task.FromResult(Check(
            parsed.GetRequiredValue(scenario),
            parsed.GetRequiredValue(plan),
            parsed.GetValue(against),
            parsed.GetValue(json),
            cancellation)));
        return command.WithExamples("gsc check campaign.yaml out", "gsc check campaign.yaml by-hand.xlsx --against out");
    }

    private static int Check(
        string scenarioPath, string planPath, string? againstPath, bool asJson, CancellationToken cancellation)
    {
        var files = CheckedFiles.Read(scenarioPath, planPath, againstPath);
        var (input, hasOwnBaseline, file, against) = files;
        var network = files.NetworkFor(file, planPath, cancellation);
        var verdict = new Verdict { Plans = { Judge(file.Result, planPath, network, hasOwnBaseline) } };
        if (file.Lines is not null
            && DroppedSeconds.Explain(network.World, file.Result.Plans[0].Bookings, verdict.Plans[0]) is { } cause)
        {
            throw new BadInputException(new Place(File: planPath), cause);
        }

        if (against is not null)
        {
            var itsNetwork = files.NetworkFor(against, againstPath!, cancellation);
            verdict.Against.Add(Judge(against.Result, againstPath!, itsNetwork, hasOwnBaseline));
        }

        if (asJson)
        {
            MessageJson.Write(verdict, Console.Out);
        }
        else
        {
            var currency = input.Valid.Currency;
            var units = network.Scores.ToDictionary(score => score.Name, score => score.Define(false, currency).Unit);
            VerdictText.Write(verdict, file.Lines, score => units.GetValueOrDefault(score, ""), Console.Out, Terminal.OfOutput());
        }

        return verdict.Plans.Count > 0 && verdict.Plans.All(plan => plan.Feasible) ? ExitCode.Done : ExitCode.Infeasible;
    }

    // The scores in a file are never trusted. One that differs shows that the plans were made for another scenario.
    private static List<PlanVerdict> Judge(Result result, string path, Network network, bool hasOwnBaseline)
    {
        List<PlanVerdict> verdicts = [.. result.Plans.Select(plan => PlanChecker.Judge(network, plan.Bookings))];
        if (!hasOwnBaseline)
        {
            // Without the plan that came before, there is nothing to count changes from.
            verdicts.ForEach(verdict => verdict.Scores.Remove(Commitments.Changed.Name));
        }

        var untrue =
            from plan in result.Plans.Index()
            from stated in plan.Item.Scores
            let actual = verdicts[plan.Index].Scores.GetValueOrDefault(stated.Key, stated.Value)
            where Math.Abs(actual - stated.Value) > ScoreTolerance * Math.Max(1, Math.Abs(actual))
            select $"{path}: Plan {plan.Index + 1} states {stated.Key} {stated.Value:0.####}, " +
                $"but scores {actual:0.####} in this scenario.";
        if (untrue.FirstOrDefault() is { } warning)
        {
            Messages.Warn(warning);
        }

        return verdicts;
    }
}
