using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Core.Formulations;

/// <summary>A score as a program sees it.</summary>
/// <param name="Cost">Less is better. It may stand above a plan's own where nothing presses it down.</param>
/// <param name="ScoreAt">
/// The score that goes with a cost. It never gets better as the cost rises, and whatever it rounds, it rounds in the plan's
/// favour, so that a bound on the cost is a bound on the score.
/// </param>
public sealed record Formula(Sum Cost, Func<double, double> ScoreAt)
{
    /// <summary>Where there is one, the score goes with the cost divided by it. It is at least 1 in every solution.</summary>
    public Sum? Divisor { get; init; }

    /// <summary>A score that is a whole number.</summary>
    public static Formula Of(Score score, Sum value) => new(score.Sense == Sense.Maximise ? -value : value, score.Minimised);

    /// <summary>A score that is a sum of counts, each times what one is worth. No count is negative.</summary>
    public static Formula Of(Score score, IEnumerable<(Sum Count, double Worth)> terms)
    {
        List<(Sum, double)> costs = [.. terms.Select(term => (term.Count, score.Minimised(term.Worth)))];
        var units = WholeUnits.For(costs);
        return new Formula(units.SumOf(costs), cost => score.Minimised(cost / units.PerOne));
    }

    /// <summary>Another score, which follows from this one and gets worse with it.</summary>
    public Formula Then(Func<double, double> convert) => this with { ScoreAt = cost => convert(ScoreAt(cost)) };
}
