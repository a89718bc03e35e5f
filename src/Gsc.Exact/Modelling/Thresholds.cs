using Gsc.Scheduling.Core.Formulations;

namespace Gsc.Exact.Modelling;

/// <summary>From values of a score back to costs of its formula.</summary>
internal static class Thresholds
{
    // A ratio is held to so many parts of one, or fewer where its sums would then come near overflow.
    private const double MostParts = 1e9;
    private const double LargestSum = 1e17;

    // Enough to bring any two doubles together.
    private const int Halvings = 128;

    /// <summary>Every plan whose score is good enough can meet it.</summary>
    /// <param name="isGoodEnough">If it holds for a score, it holds for any better one.</param>
    public static Condition Within(this Formula formula, Func<double, bool> isGoodEnough)
    {
        var (threshold, cost) = (formula.FirstCostBeyond(isGoodEnough), formula.Cost);
        if (formula.Divisor is not { } divisor)
        {
            return cost <= (long)Math.Ceiling(threshold) - 1;
        }

        var largest = Math.Max(Math.Max(-cost.Least, cost.Most), Math.Abs(threshold) * divisor.Most);
        var parts = (long)Math.Clamp(LargestSum / (largest + divisor.Most), 1, MostParts);
        return parts * cost <= (long)Math.Ceiling(threshold * parts) * divisor;
    }

    /// <summary>The least cost, or ratio, whose score is not good enough. It need not be a whole number.</summary>
    public static double FirstCostBeyond(this Formula formula, Func<double, bool> isGoodEnough)
    {
        var (low, high) = (Math.Min(0.0, formula.Cost.Least) - 1, Math.Max(0.0, formula.Cost.Most) + 1);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = isGoodEnough(formula.ScoreAt(middle)) ? (middle, high) : (low, middle);
        }

        return high;
    }
}
