using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>What a plan would score without each of its sites, once a quick repair has moved the bookings that it can.</summary>
internal static class SiteWorths
{
    /// <summary>None unless a demand asks for it.</summary>
    public static IEnumerable<SiteWorth> Of(PlanningJob job, CheckedPlan plan)
    {
        var (network, world, goals) = (job.Network, job.Network.World, job.Network.Goals);
        var own = network.Scores.Where(score => !score.ReadsBill && !score.IsNetworkWide).ToList();
        var asked = own.FindAll(score => network.Demands[score.Demand].WeighsSitesBy(score.Unqualified));
        if (asked.Count == 0)
        {
            yield break;
        }

        var scores = own.FindAll(score => asked.Contains(score) || score.Leads || goals.Pursued.Contains(score));
        scores.AddRange(world.HasPrices ? [NetworkScores.Cost] : []);
        var table = (job.Problem as TimelineProblem ?? new TimelineProblem(network)).Table;

        // Cost is followed even where it is no goal, with no weight.
        var followed = goals with { Objectives = [.. goals.Objectives.Union(scores.Where(score => score.ReadsBill))] };
        var working = new WorkingPlan(table, new GoalScale(followed, table));
        var moves = new NetworkMoves(working);
        working.Timeline.Load(table.PlacementsOf(plan.Links));
        working.Scorer.Aim(
            [.. followed.Objectives.Select(score => goals.Objectives.Contains(score) ? 1.0 / goals.Objectives.Count : 0)]);
        foreach (var (site, bookings) in plan.Links.CountBy(link => world.Antennas[link.Antenna].Site).OrderBy(site => site.Key))
        {
            moves.DoWithout(site, new Rng(site));
            yield return new SiteWorth
            {
                Site = world.Sites[site].Name,
                Bookings = bookings,
                ScoresWithout = { scores.ToDictionary(score => score.Name, working.Scorer.ValueOf) },
            };
            working.Timeline.Undo();
        }
    }
}
