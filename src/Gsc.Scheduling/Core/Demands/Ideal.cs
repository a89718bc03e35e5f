using Gsc.Scheduling.Core.Replanning;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>Turns bounds into the point that no plan can beat, at which a search may stop.</summary>
internal static class Ideal
{
    /// <param name="leaders">The scores that come before every objective.</param>
    public static Individual Of(IReadOnlyList<Score> objectives, IEnumerable<Score> leaders, IEnumerable<ProvenBound> bounds)
    {
        var byScore = bounds.ToLookup(bound => bound.Score, bound => bound.Value);
        var standing = new ScoreLevels(
            Violations: leaders.Where(score => score != Commitments.Changed).Sum(score => Math.Max(0, Best(score))),
            Changes: Math.Max(0, Best(Commitments.Changed)));
        return new Individual([], [.. objectives.Select(Best)], standing);

        // No score is negative, which bounds those of which less is better.
        double Best(Score score) =>
            byScore[score.Name].Select(score.Minimised).Append(score.Sense == Sense.Minimise ? 0 : double.NegativeInfinity).Max();
    }
}
