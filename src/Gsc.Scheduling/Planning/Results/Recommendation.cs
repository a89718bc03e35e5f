using Google.Protobuf.Collections;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>
/// Picks one plan of a front: the nearest to the plan in force, where that was a compromise for the same demand; else by the
/// user's weights; else by the kind's own merit, unless the user chose objectives; else the best balanced.
/// </summary>
internal sealed class Recommendation
{
    private static readonly Comparer<double[]> InOrder = Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    private readonly PlanningJob _job;
    private readonly MapField<string, double>? _oldScores;

    public Recommendation(PlanningJob job, string demandDigest)
    {
        _job = job;
        _oldScores = job.Scenario.Message.Baseline is { } baseline && baseline.DemandDigest == demandDigest
            && job.Objectives.Count > 1 && job.Objectives.All(objective => baseline.Compromise.ContainsKey(objective.Name))
                ? baseline.Compromise
                : null;
    }

    /// <summary>
    /// A replan's front starts at the plan in force, and only adds to it. To balance it afresh would raise the bill each time.
    /// </summary>
    public bool KeepsOldCompromise => _oldScores is not null;

    public bool IsCompromise(CheckedPlan plan) => _job.Objectives.Count > 1 && (KeepsOldCompromise || MeritOf(plan) is null);

    /// <returns>Its position. The first wins a tie.</returns>
    public int Choose(IReadOnlyList<CheckedPlan> front)
    {
        if (KeepsOldCompromise)
        {
            return front.Index().MinBy(plan => Setbacks(plan.Item, front), InOrder).Index;
        }

        if (MeritOf(front[0]) is not null)
        {
            return front.Index().MaxBy(plan => MeritOf(plan.Item)!, InOrder).Index;
        }

        var (scores, weights) = (_job.Network.Scores, _job.Settings.Weights);
        var merits = WeightedMerits(front, weights.Count == 0
            ? _job.Objectives.Select(score => (score, 1.0))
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

    /// <summary>Null where the choice is not left to the kind, or the kind leaves it to the balance.</summary>
    private double[]? MeritOf(CheckedPlan plan) => _job.Settings.Weights.Count == 0 && _job.Network.Demands is [var only]
        && (only.IsMeritFixed || _job.Scenario.Message.Search is null or { Objectives.Count: 0 })
            ? only.Merit(score => plan.Scores.GetValueOrDefault(_job.Network.Qualify(score, 0).Name))
            : null;

    /// <summary>By what share each objective is worse than in the plan in force, the greatest first.</summary>
    private double[] Setbacks(CheckedPlan plan, IReadOnlyList<CheckedPlan> front) =>
    [
        .. _job.Objectives.Select(score =>
        {
            var old = score.Minimised(_oldScores![score.Name]);
            var scale = old != 0 ? Math.Abs(old) : front.Max(rival => Math.Abs(rival.Minimised(score)));
            return scale > 0 ? (plan.Minimised(score) - old) / scale : 0;
        }).OrderDescending(),
    ];
}
