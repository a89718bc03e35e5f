using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

internal static class BoundList
{
    // Below this, a gap is the rounding of two ways to add up one figure.
    private const double Negligible = 1e-9;

    /// <summary>The tightest bound on each score that has one, with the front's gap to it.</summary>
    public static IEnumerable<Bound> Tightest(
        IEnumerable<ProvenBound> bounds, IEnumerable<Score> scores, IReadOnlyList<CheckedPlan> front)
    {
        var byScore = bounds.Where(bound => double.IsFinite(bound.Value)).ToLookup(bound => bound.Score);
        foreach (var score in scores.Where(score => byScore.Contains(score.Name)))
        {
            var (name, value, method) = byScore[score.Name].MaxBy(bound => score.Minimised(bound.Value))!;
            var tightest = new Bound { Score = name, Value = value, Method = method };
            if (front.Count > 0)
            {
                var best = score.Minimised(front.Min(plan => plan.Minimised(score)));
                var gap =
                    Math.Abs(best - tightest.Value) / Math.Max(Negligible, Math.Max(Math.Abs(best), Math.Abs(tightest.Value)));
                tightest.Gap = gap < Negligible ? 0 : gap;
            }

            // That a plan cannot cost less than nothing is no news.
            if (!score.IsMoney || value > 0 || tightest is { HasGap: true, Gap: 0 })
            {
                yield return tightest;
            }
        }
    }
}
