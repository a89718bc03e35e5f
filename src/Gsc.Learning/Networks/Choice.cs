using Gsc.Learning.Tensors;
using Gsc.Search.Problems;

namespace Gsc.Learning.Networks;

/// <summary>What a decoder picked, and from which distribution.</summary>
internal readonly record struct Choice(Matrix Probabilities, int Position)
{
    public double Probability => Probabilities.Values[Position];

    public static Choice Make(Matrix probabilities, Rng? random) =>
        new(probabilities, random is null ? Arithmetic.IndexOfMax(probabilities.Values) : Draw(probabilities.Values, random));

    /// <summary>Starts the gradient of its log-probability, times a weight, on its way back.</summary>
    public void Reinforce(double weight) => Probabilities.Gradients[Position] += weight / Probability;

    private static int Draw(ReadOnlySpan<double> probabilities, Rng random)
    {
        var left = random.NextDouble();
        for (var i = 0; i < probabilities.Length; i++)
        {
            left -= probabilities[i];
            if (left < 0)
            {
                return i;
            }
        }

        // Rounding can leave the sum just short of one.
        return Arithmetic.IndexOfMax(probabilities);
    }
}
