using System.CommandLine;
using Google.Protobuf;
using Gsc.Cli.Shell;
using Gsc.Formats.Sources;
using Gsc.Grains.Campaigns;
using Gsc.Text.Findings;
using Gsc.V1;
using static Google.Protobuf.WellKnownTypes.TimeExtensions;

namespace Gsc.Cli.Planning;

/// <summary>The options that take the place of a scenario's search settings.</summary>
internal sealed class SearchOptions
{
    private readonly Option<TimeSpan?> _timeLimit =
        OptionValues.Duration("--time-limit", "The search's running time, such as 10s or 5m.");

    private readonly Option<long?> _evaluations =
        OptionValues.Count("--evaluations", "Plans to score. With a seed, the run repeats exactly.");

    private readonly Option<long?> _seed = OptionValues.Count("--seed", "Default: 1.", least: long.MinValue);

    private readonly Option<long?> _islands =
        OptionValues.CountOrAuto("--islands", "Populations that search in parallel; auto is one for each thread.");

    private readonly Option<string> _algorithm =
        new("--algorithm") { Description = "Such as nsga3 (the default), greedy or exact.", HelpName = "NAME" };

    private readonly Option<Operators?> _operators =
        OptionValues.Choice<Operators>("--operators", "Ours, or those of the published method.");

    private readonly Option<string> _policy =
        new("--policy") { Description = "From gsc train. Implies --algorithm learned.", HelpName = "FILE" };

    public void AddTo(Command command) =>
        Array.ForEach<Option>([_timeLimit, _evaluations, _seed, _islands, _algorithm, _operators, _policy], command.Add);

    public bool HasAutoIslands(ParseResult parsed) => parsed.GetValue(_islands) == OptionValues.Auto;

    public void Apply(ParseResult parsed, Scenario scenario)
    {
        var search = scenario.Search ??= new SearchSettings();
        search.TimeLimit = parsed.GetValue(_timeLimit)?.ToDuration() ?? search.TimeLimit;
        search.Operators = parsed.GetValue(_operators) ?? search.Operators;
        if (parsed.GetValue(_evaluations) is { } evaluations)
        {
            search.Evaluations = evaluations;
        }

        if (parsed.GetValue(_seed) is { } seed)
        {
            search.Seed = seed;
        }

        if (parsed.GetValue(_islands) is { } islands)
        {
            // A server puts its own threads in the place of this machine's.
            search.Islands = islands == OptionValues.Auto ? AutoIslands.For(Environment.ProcessorCount, search) : (int)islands;
        }

        if (parsed.GetValue(_policy) is { } path)
        {
            (search.Policy, search.Algorithm) = (ReadPolicy(path), "learned");
        }

        search.Algorithm = parsed.GetValue(_algorithm) ?? search.Algorithm;
    }

    private ByteString ReadPolicy(string path)
    {
        var findings = new FindingList();
        var file = DiskFiles.Instance.Read(path, new Place(_policy.Name), findings);
        findings.ThrowIfErrors();
        return file!.Bytes is []
            ? throw new BadInputException(new Place(_policy.Name), $"{Quote.Of(path)} is empty.")
            : ByteString.CopyFrom(file.Bytes);
    }
}
