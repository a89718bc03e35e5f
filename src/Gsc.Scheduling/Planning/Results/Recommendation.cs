using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>
/// Picks one plan of a front: by the user's weights; else by the kind's own merit, unless the user chose objectives; else the
/// best balanced.
/// </summary>
internal static class Recommendation
{
    /// <returns>Its position. The first wins a tie.</returns>
    public static int Choose(IReadOnlyList<CheckedPlan> front, PlanningJob job, IEnumerable<Score> scores)
    {
        var weights = job.Settings.Weights;
        var isLeftToKind = job.Demand.IsMeritFixed || job.Scenario.Message.Search is null or { Objectives.Count: 0 };
        var merits = weights.Count == 0 && isLeftToKind && job.Demand.Merit(front[0].Scores) is not null
            ? [.. front.Select(plan => job.Demand.Merit(plan.Scores)!.Value)]
            : WeightedMerits(front, weights.Count == 0
                ? job.Objectives.Select(score => (score, 1.0))
                : scores.Where(score => weights.ContainsKey(score.Name)).Select(score => (score, weights[score.Name])));
        return Array.IndexOf(merits, merits.Max());
    }

    /// <summary>Each score runs from 0 for the front's worst to 1 for its best.</summary>
    private static double[] WeightedMerits(IReadOnlyList<CheckedPlan> front, IEnumerable<(Score Score, double Weight)> weights)
    {
        var merits = new double[front.Count];
        foreach (var (score, weight) in weights)
        {
            var (best, worst) = (front.Min(plan => plan.Minimised(score)), front.Max(plan => plan.Minimised(score)));
            for (var i = 0; i < merits.Length && worst > best; i++)
            {
                merits[i] += weight * (worst - front[i].Minimised(score)) / (worst - best);
            }
        }

        return merits;
    }
}
