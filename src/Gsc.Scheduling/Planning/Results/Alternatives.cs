using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>Picks plans that are nearly as good as the front's, and as unlike them and each other as can be.</summary>
internal static class Alternatives
{
    /// <summary>The share by which each objective may fall short of one plan on the front.</summary>
    private const double Tolerance = 0.15;

    /// <summary>The least <see cref="Outline.Difference"/> that makes a plan another choice, and not a variation.</summary>
    private const double LeastDifference = 0.15;

    public static IEnumerable<CheckedPlan> Choose(
        IEnumerable<CheckedPlan> plans, IReadOnlyList<CheckedPlan> front, IReadOnlyList<Score> objectives, int count)
    {
        var shown = front.Select(plan => new Outline(plan)).ToList();
        var candidates = plans.Where(plan => plan.IsFeasible && front.Any(best => IsNear(plan, best, objectives)))
            .Select(plan => new Outline(plan))
            .Select(outline => (Outline: outline, Difference: shown.Min(outline.Difference)))
            .ToList();

        for (var i = 0; i < count && candidates.Exists(candidate => candidate.Difference >= LeastDifference); i++)
        {
            var (chosen, _) = candidates.MaxBy(candidate => candidate.Difference);
            candidates =
                candidates.ConvertAll(other => (other.Outline, Math.Min(other.Difference, chosen.Difference(other.Outline))));
            yield return chosen.Plan;
        }
    }

    private static bool IsNear(CheckedPlan plan, CheckedPlan best, IEnumerable<Score> objectives) =>
        plan.Standing <= best.Standing
        && objectives.All(score => plan.Minimised(score) - best.Minimised(score) <= Tolerance * Math.Abs(best.Minimised(score)));

    private sealed class Outline(CheckedPlan plan)
    {
        private readonly HashSet<Link> _links = [.. plan.Links];
        private readonly HashSet<int> _days = [.. plan.Links.Select(link => link.Start / Seconds.PerDay)];

        public CheckedPlan Plan => plan;

        /// <summary>From 0 for the same plan to 1 for one that shares neither a booking nor a day.</summary>
        public double Difference(Outline other) => (Unshared(_links, other._links) + Unshared(_days, other._days)) / 2;

        private static double Unshared<T>(HashSet<T> first, HashSet<T> second)
        {
            var all = first.Count + second.Count;
            return all == 0 ? 0 : 1 - (2.0 * first.Count(second.Contains) / all);
        }
    }
}
