using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>For the kinds of demand in which pins and history alone make a plan, unless nothing does.</summary>
internal static class FixedLinks
{
    public static Infeasibility? FindObstacle(Demand demand, IEnumerable<Link> fixedLinks) =>
        demand.World.Commitments.Pins.Count > 0 && PlanChecker.Check(demand, fixedLinks) is { IsFeasible: false } plan
            ? new Infeasibility
            {
                Proven = true,
                Causes = { plan.Breaches.Select(breach => breach.Message) },
                Remedies = { "Move or remove the pins that are named, or relax the rule that they break." },
            }
            : null;
}
