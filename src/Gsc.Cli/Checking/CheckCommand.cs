using System.CommandLine;
using Gsc.Cli.Input;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prediction;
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
        var errors = new FindingList();
        var input = Gather(() => ScenarioInput.Read(scenarioPath), errors);
        var file = Gather(() => ReadPlans(planPath, input), errors);
        var against = againstPath is null ? null : Gather(() => ReadPlans(againstPath, input), errors);
        errors.ThrowIfErrors();

        var network = Compile(input!, cancellation);
        var verdict = new Verdict { Plans = { Judge(file!.Result, planPath, network) } };
        if (file.Lines is not null
            && DroppedSeconds.Explain(network.World, file.Result.Plans[0].Bookings, verdict.Plans[0]) is { } cause)
        {
            throw new BadInputException(new Place(File: planPath), cause);
        }

        if (against is not null)
        {
            verdict.Against.Add(Judge(against.Result, againstPath!, network));
        }

        if (asJson)
        {
            MessageJson.Write(verdict, Console.Out);
        }
        else
        {
            VerdictText.Write(verdict, file.Lines, Console.Out);
        }

        return verdict.Plans.Count > 0 && verdict.Plans.All(plan => plan.Feasible) ? ExitCode.Done : ExitCode.Infeasible;
    }

    private static T? Gather<T>(Func<T> read, FindingList errors)
        where T : class
    {
        try
        {
            return read();
        }
        catch (BadInputException bad)
        {
            errors.AddRange(bad.Errors);
            return null;
        }
    }

    private static PlanFile ReadPlans(string path, ScenarioInput? input)
    {
        var findings = new FindingList();
        var file = PlanFile.Read(path, findings, input?.Scenario.Horizon);
        foreach (var warning in findings.Warnings)
        {
            Messages.Warn(warning);
        }

        findings.ThrowIfErrors();
        return file!;
    }

    private static Network Compile(ScenarioInput input, CancellationToken cancellation)
    {
        var (valid, findings) = (input.Valid, new FindingList());
        var network = input.Locating(() =>
            valid.Compile(valid.GivenPasses ?? PassPrediction.Predict(valid.Setting, findings, cancellation)));
        input.Warn(findings.Warnings);
        return network;
    }

    // The scores in a file are never trusted. One that differs shows that the plans were made for another scenario.
    private static List<PlanVerdict> Judge(Result result, string path, Network network)
    {
        List<PlanVerdict> verdicts = [.. result.Plans.Select(plan => PlanChecker.Judge(network, plan.Bookings))];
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
