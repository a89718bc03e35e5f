using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Timelines;

/// <summary>Holds individuals against a demand's cheap bounds.</summary>
internal static class Ceilings
{
    // Scores and bounds add up the same figures in different orders.
    private const double Rounding = 1e-12;

    /// <summary>Whether an individual changes no more than it must, and meets a bound on every objective.</summary>
    public static bool AreMet(
        Individual individual, IReadOnlyList<Score> objectives, IEnumerable<Bound> bounds, OldPlan oldPlan) =>
        individual.IsFeasible
        && individual.Concession <= oldPlan.FewestChanged
        && objectives.Index().All(objective => bounds.Any(bound => bound.Score == objective.Item.Name
            && individual.Objectives[objective.Index] <= objective.Item.Minimised(bound.Value) + (Rounding * bound.Value)));
}
