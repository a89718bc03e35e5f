using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>
/// The first plan of the default search, for several demands or a kind with no rule of its own. Each demand takes what it
/// requires, then what else it can. Last, the sites and providers that are not worth their fees are closed.
/// </summary>
internal sealed class GreedyOnTimeline : ISolver
{
    public string Algorithm => "greedy";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.None;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var (problem, random) = (new TimelineProblem(network), new Rng(brief.Settings.Seed));
        var plan = new WorkingPlan(problem.Table, new GoalScale(network.Goals, problem.Table))
        {
            Interruption = brief.Interruption,
        };
        var moves = new NetworkMoves(plan);
        plan.Scorer.Aim(Directions.Favouring(0, 1, problem.ObjectiveCount));
        moves.Construct(random);
        if (plan.Scorer.WeighsSites)
        {
            CloseWhatDoesNotPay(plan, moves, random, cancellation);
        }

        return new SolverAnswer([problem.Decode(PlanGenes.Of(plan.Timeline.Placements()))]);
    }

    /// <summary>Tries each site once, the least used first, and then each provider that is left.</summary>
    private static void CloseWhatDoesNotPay(WorkingPlan plan, NetworkMoves moves, Rng random, CancellationToken cancellation)
    {
        // A search learns what a limit is worth. With no time for that, each is a wall.
        plan.Scorer.Penalties = Array.ConvertAll(plan.Scorer.Penalties, _ => double.PositiveInfinity);
        var sites = plan.Timeline.Table.World.Sites;
        var byUse = Enumerable.Range(0, sites.Count)
            .OrderBy(site => sites[site].Antennas.Sum(plan.Timeline.Rows.CountOf))
            .ToList();
        var providers = byUse.GroupBy(site => sites[site].Provider, (_, own) => own.ToArray());
        foreach (var group in byUse.Chunk(1).Concat(providers).TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            var before = plan.Scorer.UnpenalisedEnergy;
            foreach (var site in group.Where(plan.Prices!.IsInUse))
            {
                moves.DoWithout(site, random);
            }

            if (plan.Timeline.Turning?.LateTurns > 0 || plan.Scorer.UnpenalisedEnergy > before)
            {
                plan.Timeline.Undo();
            }

            plan.Timeline.Keep();
        }
    }
}
