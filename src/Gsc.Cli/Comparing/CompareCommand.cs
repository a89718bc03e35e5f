using System.CommandLine;
using Gsc.Cli.Input;
using Gsc.Cli.Planning;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Formats.Comparisons;
using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Search.Comparisons;
using Gsc.Text.Findings;

namespace Gsc.Cli.Comparing;

internal sealed class CompareCommand
{
    private readonly Argument<string> _scenario = ScenarioInput.CreateArgument();
    private readonly CompareOptions _options = new();
    private readonly Option<string> _out = OutputFolder.CreateOption();
    private readonly ConnectionOptions _server = new();

    public static Command Create()
    {
        var compare = new CompareCommand();
        var command = new Command("compare", "Runs algorithms side by side on one scenario, and tests which is better.");
        command.Add(compare._scenario);
        compare._options.AddTo(command);
        command.Add(compare._out);
        compare._server.AddTo(command);
        command.SetAction(compare.RunAsync);
        return command.WithExamples(
            "gsc compare campaign.yaml --algorithms nsga3,nsga3:published,aco --runs 10 --time-limit 2s",
            "gsc compare quotas.yaml --algorithms nsga2,moead --operators published --evaluations 250000");
    }

    /// <summary>An algorithm that does not suit is the fault of the option, and not of the scenario's own setting.</summary>
    private static Contest Enter(ScenarioInput input, List<Contender> contenders, bool isEmbedded)
    {
        try
        {
            return new Contest(Wiring.Validator, input.Scenario, contenders, isEmbedded);
        }
        catch (BadInputException bad)
        {
            throw new BadInputException([.. bad.Errors.Select(error => error with { Place = ContenderList.Place }).Distinct()]);
        }
    }

    private static int Deliver(ComparisonSummary summary, string directory)
    {
        ComparisonFolder.Write(directory, summary);
        ComparisonText.Write(Console.Out, summary);
        foreach (var note in summary.Notes)
        {
            Messages.Warn(note);
        }

        var report = Messages.Printable(Path.Combine(directory, ComparisonFolder.ReportName));
        Console.Error.WriteLine($"Open {report} for box plots and convergence curves.");
        if (summary.Algorithms.All(algorithm => algorithm.RunsWithPlans == 0))
        {
            Messages.Error("No run found a plan that keeps every hard rule. gsc plan says why.");
            return ExitCode.Infeasible;
        }

        return ExitCode.Done;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken interruption)
    {
        _server.WarnIfNoServer(parsed);
        List<Contender> contenders = [];
        var path = parsed.GetRequiredValue(_scenario);
        var input = ScenarioInput.Read(path, scenario => contenders = _options.Apply(parsed, scenario));
        var contest = Enter(input, contenders, isEmbedded: !_server.NamesServer(parsed));
        var seeds = _options.Seeds(parsed, input.Scenario);
        using var client = _server.NamesServer(parsed) ? _server.Connect(parsed) : null;

        // A folder that cannot be written is refused before the runs, and not after them.
        OutputFolder.Prepare(parsed.GetRequiredValue(_out));

        var trials = await input.LocatingAsync(() => client is null
            ? LocalTrials.RunAsync(contest, seeds, input, interruption)
            : ServiceErrors.TranslateAsync(() => new SweptTrials(contest, client).RunAsync(seeds, interruption)));

        // After Ctrl+C, only the seeds that every algorithm has finished can be compared.
        var wholeSeeds = trials.CountBy(trial => trial.Seed).Where(runs => runs.Value == contenders.Count).ToDictionary();
        List<Trial> whole = [.. trials.Where(trial => wholeSeeds.ContainsKey(trial.Seed))];
        return whole.Count == 0
            ? ExitCode.Interrupted
            : Deliver(new ComparisonSummariser(input.Scenario, contest, new(whole)).Summarise(), parsed.GetRequiredValue(_out));
    }
}
