using Gsc.Cli.Display;
using Gsc.Cli.Input;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Cli.Checking;

/// <summary>The files that <c>gsc check</c> was given. Each is read once, so any may be a pipe.</summary>
/// <param name="HasOwnBaseline">Whether the scenario names the plan in force. If not, each file brings its own past.</param>
internal sealed record CheckedFiles(ScenarioInput Input, bool HasOwnBaseline, PlanFile Plans, PlanFile? Against)
{
    /// <exception cref="BadInputException">With the errors of all the files.</exception>
    public static CheckedFiles Read(string scenarioPath, string planPath, string? againstPath)
    {
        var (errors, planErrors) = (new FindingList(), new FindingList());
        var (plans, hasOwnBaseline) = ((PlanFile?)null, false);
        var input = Gather(() => ScenarioInput.Read(scenarioPath, AddContext), errors);

        // A scenario whose syntax is broken has not led to the plans.
        plans ??= planErrors.HasErrors ? null : ReadPlans(planPath, horizon: null);
        var against = againstPath is null ? null : ReadPlans(againstPath, input?.Scenario.Horizon);
        errors.AddRange(planErrors.All);
        errors.ThrowIfErrors();
        return new CheckedFiles(input!, hasOwnBaseline, plans!, against);

        PlanFile? ReadPlans(string path, Interval? horizon) => Gather(() => PlanInput.Read(path, horizon), planErrors);

        // What the horizon has passed, such as a collect, is valid only in a replan.
        void AddContext(Scenario scenario)
        {
            (plans, hasOwnBaseline) = (ReadPlans(planPath, scenario.Horizon), scenario.Baseline is not null);
            if (plans is not null && scenario.Horizon?.Start is not null)
            {
                scenario.Baseline ??= Baselines.ContextOf(plans.Result, scenario.Horizon);
            }
        }
    }

    /// <summary>A replan is checked as it was made: its history stands, and what came before it counts.</summary>
    public Network NetworkFor(PlanFile file, string path, CancellationToken cancellation)
    {
        var context = HasOwnBaseline ? null : ContextOf(file, path, Input.Scenario);
        return Input.Compile(Equals(context, Input.Scenario.Baseline) ? null : context, cancellation);
    }

    private static Baseline? ContextOf(PlanFile file, string path, Scenario scenario)
    {
        var context = Baselines.ContextOf(file.Result, scenario.Horizon);
        if (context?.History().Count() is > 0 and var count)
        {
            var (now, flown) = (Times.Format(context.Now.Seconds), Readable.Counted(count, "booking"));
            Console.Error.WriteLine(Messages.Printable($"{path} was replanned at {now}. Taken as flown: {flown}."));
        }

        // One plan's history is not another's.
        return context ?? (scenario.Baseline is null ? null : new Baseline());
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
}
