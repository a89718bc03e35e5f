using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds;
using Gsc.Search.Islands;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>Turns a run into the result that a user gets.</summary>
internal sealed class ResultWriter(PlanningJob job)
{
    private const int FormatVersion = 1;

    private readonly Network _network = job.Network;
    private readonly PlanWriter _plans = new(job.Network, job.Scenario.Message);
    private readonly IReadOnlyList<Score> _scores = job.Network.Scores;

    public Result Write(SearchRun? run, bool cancelled, IEnumerable<Finding> warnings)
    {
        var (scenario, world) = (job.Scenario.Message, _network.World);
        var currency = job.Scenario.Currency;
        var result = new Result
        {
            FormatVersion = FormatVersion,
            Scenario = scenario.Name,
            Kind = DemandKinds.NameOf(scenario),
            Horizon = world.Horizon.IntervalOf(world.Horizon.Window),
            Currency = currency,
            Revision = scenario.Baseline is { } baseline ? Math.Clamp(baseline.Revision, 1, int.MaxValue - 1) + 1 : 1,
            Now = scenario.Baseline?.Now,
            DemandDigest = DemandDigest.Of(scenario, world),
            AntennaSites = { world.Antennas.ToDictionary(antenna => antenna.Name, antenna => world.Sites[antenna.Site].Name) },
            SiteProviders =
            {
                world.Sites.Where(site => site.Message.Provider != "")
                    .ToDictionary(site => site.Name, site => world.Providers[site.Provider].Name),
            },
            ScoreDefinitions = { _scores.Select(score => score.Define(job.Objectives.Contains(score), currency)) },
            Warnings = { warnings.Select(warning => $"{warning}"), world.Commitments.Old.Lost.Select(LossOf) },
            Notes = { Notes() },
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

    private string LossOf(Booking booking) =>
        $"{_network.World.Names.Describe(_network.World.Names.LinkOf(booking, out _)!.Value)} was cut off "
        + "after it had begun, and is lost. It counts as failed.";

    private IEnumerable<string> Notes()
    {
        var isCostIgnored = _network.World.HasPrices && !_network.Goals.Pursued.Any(score => score.ReadsBill);
        return _network.Demands
            .SelectMany(demand => demand.Notes, (demand, note) => demand.World.Names.Demands[0].Name is { Length: > 0 } name
                ? $"{name}: {note}"
                : note)
            .Concat(isCostIgnored
                ? ["The plans are priced, but not made cheap. Add cost to search.objectives or search.limits."]
                : []);
    }

    private void AddPlans(Result result, SearchRun run)
    {
        var recommendation = new Recommendation(job, result.DemandDigest);
        var choice = new PlanChoice(job, _scores, run, recommendation);
        result.RecommendsCompromise = choice.Front is [var first, ..] && recommendation.IsCompromise(first);
        var proven = run.Conclusion.Bounds.Select(bound => _network.Demands.Count == 1 ? _network.Qualify(bound, 0) : bound);
        result.Plans.Add(
            default(Cores).Map(choice.Front.Count, i => _plans.Write(choice.Front[i], choice.LabelsOf(choice.Front[i]))));
        result.Plans.FirstOrDefault()?.SiteWorths.Add(SiteWorths.Of(job, choice.Front[0]));
        result.Alternatives.Add(choice.FindAlternatives().Select(plan => _plans.Write(plan, [])));
        var beside = choice.Front.OrderBy(plan => plan.Bill.Cost).Take(1)
            .SelectMany(cheapest => _network.Demands.SelectMany(demand => demand.BoundsBeside(cheapest)));
        result.Bounds.Add(BoundList.Tightest([.. _network.CheapBounds, .. proven, .. beside], _scores, choice.Front));
        result.Warnings.Add(
            choice.Refused.Take(1).Select(plan => $"A plan failed its check, and is left out: {plan.Breaches[0].Message}"));
        if (result.Plans is [{ Bookings.Count: 0 } empty, ..])
        {
            var wasCutShort = result.Run.StopReason == StopReason.Cancelled && run.Epoch <= 1;
            result.Warnings.Add(EmptyPlan.Explain(_network, empty, wasCutShort));
        }
        else if (choice.Front.Count == 0)
        {
            var attempt = run.Front.Count == 0 ? null : PlanChecker.Check(_network, job.Problem.Decode(run.Front[0].Genes));
            result.Infeasibility =
                run.Conclusion.Refutation.Length > 0 ? Infeasibility.Parser.ParseFrom(run.Conclusion.Refutation)
                : attempt is null ? NothingFound()
                : Obstacles.Explain(_network, attempt, result.Bounds);
            result.Infeasibility.Nearest = attempt is null ? null : _plans.Write(attempt, []);
        }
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
