using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>
/// Picks one plan of a front: by the user's weights; else by the kind's own merit, unless the user chose objectives; else the
/// best balanced.
/// </summary>
internal static class Recommendation
{
    private static readonly Comparer<double[]> InOrder = Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    /// <returns>Its position. The first wins a tie.</returns>
    public static int Choose(IReadOnlyList<CheckedPlan> front, PlanningJob job, IEnumerable<Score> scores)
    {
        var (network, weights) = (job.Network, job.Settings.Weights);
        var isLeftToKind = weights.Count == 0 && network.Demands is [var only]
            && (only.IsMeritFixed || job.Scenario.Message.Search is null or { Objectives.Count: 0 });
        if (isLeftToKind && MeritOf(front[0]) is not null)
        {
            return front.Index().MaxBy(plan => MeritOf(plan.Item)!, InOrder).Index;
        }

        var merits = WeightedMerits(front, weights.Count == 0
            ? job.Objectives.Select(score => (score, 1.0))
            : scores.Where(score => weights.ContainsKey(score.Name)).Select(score => (score, weights[score.Name])));
        return Array.IndexOf(merits, merits.Max());

        double[]? MeritOf(CheckedPlan plan) =>
            network.Demands[0].Merit(score => plan.Scores.GetValueOrDefault(network.Qualify(score, 0).Name));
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
