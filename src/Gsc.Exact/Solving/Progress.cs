using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;

namespace Gsc.Exact.Solving;

/// <summary>
/// The plans and bounds of a run so far. What a plan is worth is always the checker's word, never the program's.
/// </summary>
internal sealed class Progress(Network network)
{
    private readonly List<CheckedPlan> _plans = [];

    public List<ProvenBound> Bounds { get; } = [];

    public CheckedPlan Add(Link[] links)
    {
        _plans.Add(PlanChecker.Check(network, links));
        return _plans[^1];
    }

    /// <summary>
    /// By stages in order, and the latest of equals. It breaks a rule only if all do. Null while there is none.
    /// </summary>
    public CheckedPlan? Best(IReadOnlyList<Stage> stages)
    {
        var best = _plans.GroupBy(plan => (plan.Standing.Broken, plan.Standing.Excess)).MinBy(same => same.Key)?.ToList();
        foreach (var stage in best is null ? [] : stages)
        {
            var worst = Stage.Tolerating(best!.Min(stage.ValueIn));
            best!.RemoveAll(plan => stage.ValueIn(plan) > worst);
        }

        return best?[^1];
    }

    /// <summary>Whether a plan meets a bound that is known already. No score is negative, which is one such.</summary>
    public bool CannotBeBeaten(CheckedPlan plan, Stage stage) => stage.ValueIn(plan) <= Stage.Tolerating(stage.Scores.Sum(score =>
        network.CheapBounds.Concat(Bounds).Where(bound => bound.Score == score.Name)
            .Select(bound => score.Minimised(bound.Value))
            .Append(score.Sense == Sense.Minimise ? 0 : double.NegativeInfinity)
            .Max()));
}
