using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.LinkQuotas;

/// <summary>The operators of Petelin et al.: half-uniform crossover (HUX) of whole events, and bit-flip mutation.</summary>
internal sealed class EventBreeder(EventCode code, SoftScorer scorer, IReadOnlyList<Score> objectives) : IVectorBreeder
{
    private const double CrossoverRate = 0.3;
    private const double FlipRate = 0.001;

    private readonly Link[] _events = new Link[EventCode.Events];

    public int Choices(int gene) => code.RangeOf(gene);

    public Individual Create(SearchContext context) => Score(code.Draw(context.Random), context);

    public Individual Breed(Individual first, Individual second, SearchContext context)
    {
        var random = context.Random;
        int[] genes = [.. first.Genes];
        if (random.Chance(CrossoverRate))
        {
            Cross(genes, second.Genes, random);
        }

        for (var bit = BitsToNextFlip(random); bit < code.BitCount; bit += 1 + BitsToNextFlip(random))
        {
            code.Flip(genes, bit);
        }

        return Score(genes, context);
    }

    public Individual Score(int[] genes, SearchContext context)
    {
        context.Spend();
        var scores = scorer.Score(_events.AsSpan(0, code.Read(genes, _events)));
        return new Individual(genes, [.. objectives.Select(objective => objective.Minimised(scores[objective]))]);
    }

    /// <summary>Takes a random half of the events in which the other parent differs.</summary>
    internal static void Cross(int[] genes, int[] other, Rng random)
    {
        Span<int> differing = stackalloc int[EventCode.Events];
        var count = 0;
        for (var first = 0; first < genes.Length; first += EventCode.GenesPerEvent)
        {
            if (!EventAt(genes, first).SequenceEqual(EventAt(other, first)))
            {
                differing[count++] = first;
            }
        }

        random.Shuffle(differing[..count]);
        foreach (var first in differing[..(count / 2)])
        {
            EventAt(other, first).CopyTo(EventAt(genes, first));
        }
    }

    private static Span<int> EventAt(int[] genes, int first) => genes.AsSpan(first, EventCode.GenesPerEvent);

    // The gaps between rare flips are geometric, which saves a draw for every bit.
    private static int BitsToNextFlip(Rng random) => (int)(Math.Log(1 - random.NextDouble()) / Math.Log(1 - FlipRate));
}
