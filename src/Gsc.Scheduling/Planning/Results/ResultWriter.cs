using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Kinds;
using Gsc.Search.Islands;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>Turns a run into the result that a user gets.</summary>
internal sealed class ResultWriter(PlanningJob job)
{
    private const int FormatVersion = 1;

    private readonly Demand _demand = job.Demand;
    private readonly BookingIds _ids = new(job.Scenario.Message, job.Demand.World.Names.Respell);
    private readonly IReadOnlyList<Score> _scores =
        [.. job.Scenario.Demand!.Kind.Scores.Where(job.Demand.CanScore), .. job.Demand.World.Commitments.Scores];

    public Result Write(SearchRun? run, bool cancelled, IEnumerable<Finding> warnings)
    {
        var (scenario, world) = (job.Scenario.Message, _demand.World);
        var currency = TariffReader.CurrencyOf(scenario);
        var result = new Result
        {
            FormatVersion = FormatVersion,
            Scenario = scenario.Name,
            Kind = DemandKinds.NameOf(scenario.DemandCase),
            Horizon = world.Horizon.IntervalOf(world.Horizon.Window),
            Currency = currency,
            Revision = scenario.Baseline is { } baseline ? Math.Clamp(baseline.Revision, 1, int.MaxValue - 1) + 1 : 1,
            AntennaSites = { world.Antennas.ToDictionary(antenna => antenna.Name, antenna => world.Sites[antenna.Site].Name) },
            SiteProviders = { scenario.Sites.Where(site => site.Provider != "").ToDictionary(s => s.Name, s => s.Provider) },
            ScoreDefinitions = { _scores.Select(score => score.Define(job.Objectives.Contains(score), currency)) },
            Warnings = { warnings.Select(warning => $"{warning}") },
            Notes = { _demand.Notes },
            Run = run is null ? new Run { Search = job.Settings, StopReason = StopReason.Complete } : Describe(run),
            Infeasibility = job.Obstacle,
        };
        result.Run.StopReason = cancelled ? StopReason.Cancelled : result.Run.StopReason;
        result.Run.Version = typeof(ResultWriter).Assembly.GetName().Version!.ToString(fieldCount: 3);

        if (run is not null)
        {
            AddPlans(result, run);
        }
        else
        {
            result.Infeasibility ??= NothingFound();
        }

        return result;
    }

    private static Infeasibility NothingFound() =>
        new() { Causes = { "The search ended before it had any plan." }, Remedies = { "Give it more time or evaluations." } };

    private void AddPlans(Result result, SearchRun run)
    {
        var conclusion = Result.Parser.ParseFrom(run.Conclusion);
        var choice = new PlanChoice(job, _scores, run);
        result.Plans.Add(choice.Front.Select(plan => Describe(plan, choice.LabelsOf(plan))));
        result.Alternatives.Add(choice.FindAlternatives().Select(plan => Describe(plan, [])));
        result.Bounds.Add(BoundList.Tightest(_demand.CheapBounds().Concat(conclusion.Bounds), _scores, choice.Front));
        result.Warnings.Add(
            choice.Refused.Take(1).Select(plan => $"A plan failed its check, and is left out: {plan.Breaches[0].Message}"));

        if (choice.Front.Count == 0)
        {
            var attempt = run.Front.Count == 0 ? null : PlanChecker.Check(_demand, job.Problem.Decode(run.Front[0].Genes));
            result.Infeasibility = conclusion.Infeasibility ?? (attempt is null ? NothingFound() : _demand.Explain(attempt));
            result.Infeasibility.Nearest = attempt is null ? null : Describe(attempt, []);
        }
    }

    private Plan Describe(CheckedPlan source, IEnumerable<string> labels)
    {
        var world = _demand.World;
        var plan = new Plan
        {
            Labels = { labels },
            Scores = { source.Scores },
            Bookings = { source.Links.Select(link => BookingDetails.Of(link, world, _demand.Occupation(link))) },
            Changes = world.Commitments.IsReplan ? ChangeList.Of(world, source.Links) : null,
        };
        _ids.Assign(plan);
        _demand.Describe(source.Links, plan);
        return plan;
    }

    private Run Describe(SearchRun run) => new()
    {
        Search = RunLayout.InForce(job.Settings, run.Settings),
        Evaluations = run.Evaluations,
        Epochs = run.Epoch,
        SearchTime = run.Elapsed.ToDuration(),
        StopReason = run.Stopped switch
        {
            StopCause.Evaluations => StopReason.Evaluations,
            StopCause.TimeLimit => StopReason.TimeLimit,
            StopCause.Stagnation => StopReason.Stagnation,
            StopCause.Complete => StopReason.Complete,
            _ => StopReason.Unspecified,
        },
        Convergence =
        {
            run.History.Select(point => new ConvergencePoint
            {
                Island = point.Island,
                Evaluations = point.Evaluations,
                Best = { point.IsFeasible ? job.Named(point.Best) : [] },
            }),
        },
    };
}
