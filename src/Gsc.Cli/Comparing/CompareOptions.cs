using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Text.Findings;
using Gsc.V1;
using Duration = Google.Protobuf.WellKnownTypes.Duration;

namespace Gsc.Cli.Comparing;

/// <summary>The options that say who runs, how often, and on what budget.</summary>
internal sealed class CompareOptions
{
    private const int UsualRuns = 10;
    private const int MostRuns = 1000;
    private const long UsualEvaluations = 50_000;

    private readonly Option<string[]> _algorithms = new("--algorithms")
    {
        Description = "Two or more, between commas. NAME:published gives one the paper's operators.",
        HelpName = "A,B",
        Required = true,
    };

    private readonly Option<long?> _runs = OptionValues.Count("--runs", $"Of each. Default: {UsualRuns}.", most: MostRuns);
    private readonly Option<TimeSpan?> _timeLimit = OptionValues.Duration("--time-limit", "Each run's time, such as 2s.");

    private readonly Option<long?> _evaluations =
        OptionValues.Count("--evaluations", $"Plans that each run scores. With no other budget: {UsualEvaluations}.");

    private readonly Option<long?> _seed =
        OptionValues.Count("--seed", "The first run's. Default: 1.", least: long.MinValue, most: long.MaxValue - MostRuns);

    private readonly Option<long?> _islands = OptionValues.Count("--islands", "Of each run.", most: int.MaxValue);
    private readonly Option<Operators?> _operators = OptionValues.Choice<Operators>("--operators", "For names that do not say.");

    public void AddTo(Command command) =>
        Array.ForEach<Option>([_algorithms, _runs, _timeLimit, _evaluations, _seed, _islands, _operators], command.Add);

    /// <summary>Gives the scenario the settings that all runs share, and returns who runs.</summary>
    public List<Contender> Apply(ParseResult parsed, Scenario scenario)
    {
        var search = scenario.Search ??= new SearchSettings();
        var operators = parsed.GetValue(_operators) ?? search.Operators;
        var contenders = ContenderList.Parse(parsed.GetRequiredValue(_algorithms), operators);
        if (contenders.Count < 2)
        {
            throw new BadInputException(ContenderList.Place, "A comparison needs two algorithms or more, as in nsga3,nsga2.");
        }

        (search.Algorithm, search.Operators) = ("", Operators.Unspecified);
        search.Seed = parsed.GetValue(_seed) ?? (search.HasSeed ? search.Seed : 1);
        if (parsed.GetValue(_islands) is { } islands)
        {
            search.Islands = (int)islands;
        }

        ApplyBudget(parsed.GetValue(_evaluations), parsed.GetValue(_timeLimit), search);
        return contenders;
    }

    public long[] Seeds(ParseResult parsed, Scenario scenario) =>
        [.. Enumerable.Range(0, (int)(parsed.GetValue(_runs) ?? UsualRuns)).Select(run => scenario.Search.Seed + run)];

    /// <summary>Only equal budgets make a comparison fair, so every run has one, and none stops for stagnation.</summary>
    private static void ApplyBudget(long? evaluations, TimeSpan? timeLimit, SearchSettings search)
    {
        search.ClearStagnation();
        if (evaluations is not null || timeLimit is not null)
        {
            search.ClearEvaluations();
            search.TimeLimit = timeLimit is { } limit ? Duration.FromTimeSpan(limit) : null;
        }

        if (evaluations is not null || (!search.HasEvaluations && search.TimeLimit is null))
        {
            search.Evaluations = evaluations ?? UsualEvaluations;
        }
    }
}
