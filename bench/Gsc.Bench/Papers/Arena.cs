using Google.Protobuf.WellKnownTypes;
using Gsc.Cli;
using Gsc.Cli.Comparing;
using Gsc.Cli.Input;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Search.Comparisons;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Bench.Papers;

/// <summary>One public case, on which algorithms run as <c>gsc compare</c> runs them.</summary>
internal sealed class Arena
{
    private readonly Scenario _scenario;
    private readonly PassIndex _passes;

    public Arena(string name)
    {
        var input = ScenarioInput.Read(Paths.Case(name));
        (Name, _scenario) = (name, input.Scenario);
        _passes = input.Valid.GivenPasses ?? PassPrediction.Predict(input.Valid.Setting, new FindingList());
    }

    public string Name { get; }

    public static SearchSettings Evaluations(long count) => new() { Evaluations = count };

    public static SearchSettings Seconds(double seconds) => new() { TimeLimit = TimeSpan.FromSeconds(seconds).ToDuration() };

    /// <param name="algorithms">As <c>--algorithms</c> names them.</param>
    public Outcome Run(IEnumerable<string> algorithms, SearchSettings search, int runs)
    {
        var contest = Enter(algorithms, search);
        var entries = contest.Contenders.SelectMany(one => Enumerable.Range(1, runs).Select(seed => (one, seed))).ToList();
        var trials = new Trial[entries.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, trials.Length, options, i => trials[i] = contest.Run(entries[i].one, entries[i].seed, _passes));
        return new Outcome([.. contest.Axes], trials);
    }

    public bool Suits(string algorithm)
    {
        try
        {
            Enter([algorithm], new SearchSettings());
            return true;
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    public Trial RunOnce(string algorithm, SearchSettings search, int seed)
    {
        var contest = Enter([algorithm], search);
        return contest.Run(contest.Contenders[0], seed, _passes);
    }

    private Contest Enter(IEnumerable<string> algorithms, SearchSettings search) =>
        new(Wiring.Validator, new Scenario(_scenario) { Search = search }, ContenderList.Parse(algorithms, Operators.Default));
}
