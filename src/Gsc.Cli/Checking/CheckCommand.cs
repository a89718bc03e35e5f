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
using Gsc.Text.Values;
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
        var hasOwnBaseline = false;
        var input = Gather(() => ScenarioInput.Read(scenarioPath, AddContext), errors);
        var file = Gather(() => PlanInput.Read(planPath, input?.Scenario.Horizon), errors);
        var against = againstPath is null
            ? null
            : Gather(() => PlanInput.Read(againstPath, input?.Scenario.Horizon), errors);
        errors.ThrowIfErrors();

        var network = NetworkFor(file!, planPath);
        var verdict = new Verdict { Plans = { Judge(file!.Result, planPath, network, hasOwnBaseline) } };
        if (file.Lines is not null
            && DroppedSeconds.Explain(network.World, file.Result.Plans[0].Bookings, verdict.Plans[0]) is { } cause)
        {
            throw new BadInputException(new Place(File: planPath), cause);
        }

        if (against is not null)
        {
            verdict.Against.Add(Judge(against.Result, againstPath!, NetworkFor(against, againstPath!), hasOwnBaseline));
        }

        if (asJson)
        {
            MessageJson.Write(verdict, Console.Out);
        }
        else
        {
            var currency = input!.Valid.Currency;
            var units = network.Scores.ToDictionary(score => score.Name, score => score.Define(false, currency).Unit);
            VerdictText.Write(verdict, file.Lines, score => units.GetValueOrDefault(score, ""), Console.Out, Terminal.OfOutput());
        }

        return verdict.Plans.Count > 0 && verdict.Plans.All(plan => plan.Feasible) ? ExitCode.Done : ExitCode.Infeasible;

        // What the horizon has passed, such as a collect, is valid only in a replan. The plan's faults are reported later.
        void AddContext(Scenario scenario)
        {
            var faults = new FindingList();
            hasOwnBaseline = scenario.Baseline is not null;
            if (!hasOwnBaseline && scenario.Horizon?.Start is not null
                && PlanFile.Read(planPath, faults, scenario.Horizon) is { } plans && !faults.HasErrors)
            {
                scenario.Baseline = Baselines.ContextOf(plans.Result, scenario.Horizon);
            }
        }

        Network NetworkFor(PlanFile plans, string path)
        {
            var context = hasOwnBaseline ? null : ContextOf(plans, path, input!.Scenario);
            return input!.Compile(Equals(context, input.Scenario.Baseline) ? null : context, cancellation);
        }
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

    /// <summary>A replan is checked as it was made: its history stands, and what came before it counts.</summary>
    private static Baseline? ContextOf(PlanFile file, string path, Scenario scenario)
    {
        var context = Baselines.ContextOf(file.Result, scenario.Horizon);
        if (context?.History().Count() is > 0 and var count)
        {
            var (now, flown) = (Times.Format(context.Now.Seconds), Figures.Counted(count, "booking"));
            Console.Error.WriteLine(Messages.Printable($"{path} was replanned at {now}. Taken as flown: {flown}."));
        }

        // One plan's history is not another's.
        return context ?? (scenario.Baseline is null ? null : new Baseline());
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
