using Gsc.Search.Problems;

namespace Gsc.Search.Fronts;

/// <summary>Non-dominated sorting, by the binary search of Zhang, Tian, Cheng and Jin (2015).</summary>
internal static class Ranking
{
    /// <summary>The fronts, best first, each in lexicographic order.</summary>
    public static List<List<Individual>> Sort(IEnumerable<Individual> pool) =>
        Layer(pool.Order(Dominance.Lexicographic), Dominance.Dominates);

    /// <summary>
    /// As <see cref="Sort"/>, but a copy of an earlier individual is dropped, and one that only scores the same falls a
    /// front behind it. Many plans share their scores, and would otherwise crowd out all the rest.
    /// </summary>
    public static List<List<Individual>> SortDistinct(IEnumerable<Individual> pool) =>
        Layer(WithoutCopies(pool.Order(Dominance.Lexicographic)), Dominance.Covers);

    private static List<Individual> WithoutCopies(IEnumerable<Individual> sorted)
    {
        var distinct = new List<Individual>();
        var firstTwin = 0;
        foreach (var individual in sorted)
        {
            firstTwin = distinct.Count > 0 && ScoreAlike(distinct[^1], individual) ? firstTwin : distinct.Count;
            var isCopy = false;
            for (var i = firstTwin; !isCopy && i < distinct.Count; i++)
            {
                isCopy = distinct[i].Genes.AsSpan().SequenceEqual(individual.Genes);
            }

            if (!isCopy)
            {
                distinct.Add(individual);
            }
        }

        return distinct;
    }

    private static bool ScoreAlike(Individual first, Individual second) => Dominance.Lexicographic.Compare(first, second) == 0;

    private static List<List<Individual>> Layer(IEnumerable<Individual> sorted, Func<Individual, Individual, bool> beats)
    {
        var fronts = new List<List<Individual>>();
        foreach (var individual in sorted)
        {
            var (low, high) = (0, fronts.Count);
            while (low < high)
            {
                var middle = (low + high) / 2;
                (low, high) = IsBeaten(individual, fronts[middle], beats) ? (middle + 1, high) : (low, middle);
            }

            if (low == fronts.Count)
            {
                fronts.Add([]);
            }

            fronts[low].Add(individual);
        }

        return fronts;
    }

    private static bool IsBeaten(Individual individual, List<Individual> front, Func<Individual, Individual, bool> beats)
    {
        // The latest member is the nearest in the order, and so the likeliest to beat it.
        for (var i = front.Count - 1; i >= 0; i--)
        {
            if (beats(front[i], individual))
            {
                return true;
            }
        }

        return false;
    }
}
