using Gsc.Exact.Modelling;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Exact.Solving;

/// <summary>What one stage settles: a score, or the sum of several demands' violations.</summary>
internal sealed record Stage(params IReadOnlyList<Score> Scores)
{
    // Two ways to add up one score differ by less than this share of it.
    private const double Rounding = 1e-10;

    public Score Score => Scores[0];

    /// <summary>Those that come before every objective: violations, then changes.</summary>
    public static List<Stage> LevelsOf(Network network) =>
    [
        .. network.Scores.Where(score => score.Leads).GroupBy(score => score == Commitments.Changed)
            .OrderBy(level => level.Key).Select(level => new Stage([.. level])),
    ];

    /// <summary>The greatest minimised value that is as good as one.</summary>
    public static double Tolerating(double minimised) => minimised + (Rounding * Math.Abs(minimised)) + double.Epsilon;

    /// <summary>Less is better.</summary>
    public double ValueIn(CheckedPlan plan) => Scores.Sum(plan.Minimised);

    public Formula FormulaIn(NetworkModel model) => Scores.Count == 1
        ? model.FormulaOf(Score)
        : Formula.Of(Score, Sum.Of(Scores.Select(score => model.FormulaOf(score).Cost)));

    /// <summary>Tells the scores that are no worse than a plan's.</summary>
    public Func<double, bool> AsGoodAs(CheckedPlan plan)
    {
        var worst = Tolerating(ValueIn(plan));
        return value => Score.Minimised(value) <= worst;
    }
}
