using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// Adaptive IBEA with the additive epsilon indicator: Zitzler and Künzli, "Indicator-based selection in multiobjective
/// search" (2004). Each rival presses on every other, the harder the more nearly it dominates it.
/// </summary>
public sealed class Ibea : GenerationalAlgorithm
{
    private const double Kappa = 0.05;

    protected override IEnumerable<Individual> Survive(List<Individual> rivals, int count)
    {
        // With objectives scaled to 0..1 the largest indicator, the paper's c, is 1.
        var box = ObjectiveBox.Around(rivals);
        var rises = rivals.ConvertAll(rival => Array.ConvertAll(box.Normalise(rival.Objectives), part => Math.Exp(part / Kappa)));
        var falls = rises.ConvertAll(rise => Array.ConvertAll(rise, part => 1 / part));
        var kept = Enumerable.Range(0, rivals.Count).ToList();
        var burdens = new double[rivals.Count];
        kept.ForEach(rival => Press(rival, sign: 1));

        while (kept.Count > count)
        {
            var worst = kept.MaxBy(rival => burdens[rival]);
            kept.Remove(worst);
            Press(worst, sign: -1);
        }

        return kept.OrderBy(rival => burdens[rival]).Select(rival => rivals[rival]);

        void Press(int rival, double sign)
        {
            foreach (var other in kept)
            {
                burdens[other] += other == rival ? 0 : sign * Pressure(falls[rival], rises[other]);
            }
        }
    }

    /// <summary>
    /// exp(-I(a, b) / κ), where I(a, b) is the largest a[i] - b[i]. It factors into the least exp(-a[i] / κ) exp(b[i] / κ),
    /// so no pair needs an exponential of its own.
    /// </summary>
    private static double Pressure(double[] fallOfA, double[] riseOfB)
    {
        var least = double.MaxValue;
        for (var i = 0; i < fallOfA.Length; i++)
        {
            least = double.MinNative(least, fallOfA[i] * riseOfB[i]);
        }

        return least;
    }
}
