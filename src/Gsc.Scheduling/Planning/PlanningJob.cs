using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning.Algorithms;
using Gsc.Scheduling.Planning.Results;
using Gsc.Search.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Problems;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>
/// A scenario compiled for searching: all that a campaign or an island needs to know of it.
/// It is immutable, so the islands of one process share it.
/// </summary>
public sealed class PlanningJob
{
    private readonly Lazy<(IPlanProblem Problem, IAlgorithm Algorithm)> _search;

    public PlanningJob(ValidScenario scenario, PassIndex passes)
    {
        Scenario = scenario;
        Network = scenario.Compile(passes);
        Obstacle = Obstacles.Find(Network);
        Settings = scenario.Message.Search?.Clone() ?? new SearchSettings();
        Settings.Algorithm = Settings.Algorithm == "" ? AlgorithmCatalogue.DefaultName : Settings.Algorithm;
        Settings.Seed = Settings.HasSeed ? Settings.Seed : 1;
        Settings.Objectives.Clear();
        Settings.Objectives.Add(Objectives.Select(objective => objective.Name));

        // A demand with an obstacle may have no problem to speak of, so this waits until it is asked for.
        _search = new(() => scenario.Brief!.Method.Prepare(Network, Settings));
    }

    public ValidScenario Scenario { get; }

    public Network Network { get; }

    public IReadOnlyList<Score> Objectives => Network.Goals.Objectives;

    /// <summary>The scenario's, with the algorithm, seed and objectives filled in.</summary>
    public SearchSettings Settings { get; }

    /// <summary>Why no plan can exist, where that is plain without searching. Such a job is concluded with no run.</summary>
    public Infeasibility? Obstacle { get; }

    public IPlanProblem Problem => _search.Value.Problem;

    public IAlgorithm Algorithm => _search.Value.Algorithm;

    /// <summary>A job with its problem built, so that this does not fall into an epoch and count toward the time limit.</summary>
    public static PlanningJob Compile(ValidScenario scenario, PassIndex passes, CancellationToken cancellation) => Cores.Within(
        () =>
        {
            var job = new PlanningJob(scenario, passes);
            _ = job.Obstacle is null ? job.Problem : null;
            return job;
        },
        cancellation);

    public SearchRun Start() => new(Problem, Algorithm, RunLayout.Of(Settings, Problem));

    public SearchRun Resume(byte[] checkpoint) =>
        SearchRun.FromBytes(Problem, Algorithm, checkpoint, new Version1Reader(Network, Problem));

    public EpochReport RunEpoch(EpochOrder order, CancellationToken cancellation) =>
        Epoch.Run(Problem, Algorithm, order, cancellation);

    /// <summary>The objectives of each feasible member, by name, as the search has scored them.</summary>
    public IEnumerable<OrderedDictionary<string, double>> ObjectivesOf(IEnumerable<Individual> front) =>
        front.Where(member => member.IsFeasible).Select(member => Named(member.Objectives));

    /// <summary>The checked plans of a run as it stands.</summary>
    /// <param name="run">Null where there is an <see cref="Obstacle"/>, or the job was cancelled before it began.</param>
    /// <param name="warnings">Those that came of predicting the passes.</param>
    public Result Conclude(SearchRun? run, bool cancelled = false, IEnumerable<Finding>? warnings = null) =>
        new ResultWriter(this).Write(run, cancelled, Scenario.Warnings.Concat(warnings ?? []));

    internal OrderedDictionary<string, double> Named(double[] minimised) =>
        new(Objectives.Zip(minimised, (score, value) => KeyValuePair.Create(score.Name, score.Minimised(value) + 0.0)));
}
