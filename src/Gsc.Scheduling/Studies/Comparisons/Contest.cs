using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning;
using Gsc.Search.Comparisons;
using Gsc.Search.Islands;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Comparisons;

/// <summary>Several algorithms on one scenario: the scenario of each run, and the scores by which all are judged.</summary>
public sealed class Contest
{
    private readonly ScenarioValidator _validator;
    private readonly Scenario _scenario;
    private readonly Dictionary<Contender, PlanningBrief> _briefs = [];

    /// <param name="isEmbedded">False where the runs are a server's, of which only checked plans come back.</param>
    /// <exception cref="BadInputException">With each contender that does not suit the scenario.</exception>
    public Contest(ScenarioValidator validator, Scenario scenario, IReadOnlyList<Contender> contenders, bool isEmbedded = true)
    {
        (_validator, _scenario, Contenders) = (validator, scenario, contenders);
        var findings = new FindingList();
        foreach (var contender in contenders)
        {
            try
            {
                _briefs[contender] = validator.Validate(ScenarioOf(contender, seed: 1)).Brief!;
            }
            catch (BadInputException bad)
            {
                bad.Errors.ToList().ForEach(findings.Add);
            }
        }

        findings.ThrowIfErrors();
        var brief = _briefs[contenders[0]];
        IsUnrepaired = isEmbedded && contenders.All(HasSoftRules);
        Axes = IsUnrepaired
            ? brief.Method.SoftObjectives(brief.Goals.Objectives)
            : [.. brief.Goals.Objectives, .. brief.Goals.Scores.Where(score => score.Leads)];
    }

    public IReadOnlyList<Contender> Contenders { get; }

    /// <summary>The objectives, and then any scores that outrank them.</summary>
    public IReadOnlyList<Score> Axes { get; }

    /// <summary>True where all contenders take hard rules for objectives, as their paper does, and are judged so.</summary>
    public bool IsUnrepaired { get; }

    public IEnumerable<string> Notes => IsUnrepaired
        ? ["These are the published encoding's own scores. Its solutions may break hard rules, and are not plans."]
        : Contenders.Where(HasSoftRules).Select(one => $"{one.Name} is judged without the bookings that break a hard rule.");

    public Scenario ScenarioOf(Contender contender, long seed)
    {
        var scenario = _scenario.Clone();
        var search = scenario.Search ??= new SearchSettings();
        (search.Algorithm, search.Operators, search.Seed) = (contender.Algorithm, contender.Operators, seed);
        search.Alternatives = 0;
        return scenario;
    }

    /// <summary>Runs on the calling thread alone, so that equal times are equal work.</summary>
    public Trial Run(Contender contender, long seed, PassIndex passes, CancellationToken cancellation = default)
    {
        var job = new PlanningJob(_validator.Validate(ScenarioOf(contender, seed)), passes);
        var recorder = NewRecorder(contender, seed);
        var run = job.Obstacle is not null ? null : new ThreadRunner(job.Algorithm)
        {
            Threads = 1,
            OnEpoch = run => recorder.Pass(run.Evaluations, run.Elapsed, ObjectivesOf(run)),
        }.Resume(job.Start(), cancellation);

        cancellation.ThrowIfCancellationRequested();
        return IsUnrepaired && run is not null
            ? recorder.Finish(run.Evaluations, run.Elapsed, ObjectivesOf(run))
            : recorder.Finish(job.Conclude(run));
    }

    /// <summary>A run that was made elsewhere. With several objectives, its earlier stages are estimates.</summary>
    public Trial Recall(Contender contender, long seed, Result result)
    {
        var recorder = NewRecorder(contender, seed);
        recorder.Recall(result);
        return recorder.Finish(result);
    }

    private static IEnumerable<double[]> ObjectivesOf(SearchRun run) =>
        run.Front.Where(member => member.IsFeasible).Select(member => member.Objectives);

    private TrialRecorder NewRecorder(Contender contender, long seed) =>
        new(contender.Name, seed, Axes, trustsSearch: IsUnrepaired || !HasSoftRules(contender));

    private bool HasSoftRules(Contender contender) =>
        _briefs[contender].Method.SoftObjectives(_briefs[contender].Goals.Objectives).Count > 0;
}
