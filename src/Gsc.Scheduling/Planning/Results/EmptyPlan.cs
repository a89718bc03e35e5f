using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>Says why a plan has no booking at all.</summary>
internal static class EmptyPlan
{
    /// <param name="wasCutShort">Whether the run was cancelled while it built its first plans.</param>
    public static string Explain(Network network, Plan plan, bool wasCutShort) => "The recommended plan is empty. "
        + (wasCutShort ? "The run was cancelled before it had booked anything." : Cause(network, plan));

    private static string Cause(Network network, Plan plan)
    {
        var (world, goals) = (network.World, network.Goals);
        var finder = OpeningFinder.For(network);
        if (network.Demands.All(demand => demand.CreateModel(finder).Openings.Count == 0))
        {
            return world.Passes.Count == 0 && plan.Omissions.Count == 0
                ? "No satellite passes over a site in the horizon."
                : "No pass or window keeps the rules on an antenna that can serve it. "
                    + (plan.Omissions.FirstOrDefault()?.Reason ?? "Check the rules, the needs, the outages and the blackouts.");
        }

        if (network.Scores.Any(score => score.Leads && score != Commitments.Changed && plan.Scores[score.Name] > 0))
        {
            return "Bookings are needed, but the search found none that lowers the violations within the limits. "
                + "Ease the rules, or give it more time. A greatest gap that cannot be met also needs a minPerDay.";
        }

        var limits = goals.Limits.Select(limit => $"{limit.Score.Name} {limit}").ToList();
        var objectives = Phrases.List([.. goals.Objectives.Select(objective => objective.Name)], goals.Objectives.Count);
        return $"Bookings are possible, but nothing requires one, and booking nothing does best by {objectives}"
            + (limits.Count > 0 ? $" with {Phrases.List(limits, limits.Count)}." : ".")
            + " Change the objectives, or say in search.limits what the plan must reach.";
    }
}
