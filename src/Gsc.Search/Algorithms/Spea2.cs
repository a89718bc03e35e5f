using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// SPEA2: Zitzler, Laumanns and Thiele, "SPEA2: improving the strength Pareto evolutionary algorithm" (2001).
/// The island's population is the paper's archive. Distances are between normalised objectives.
/// </summary>
public sealed class Spea2 : GenerationalAlgorithm
{
    protected override IEnumerable<Individual> Survive(List<Individual> rivals, int count)
    {
        var box = ObjectiveBox.Around(rivals);
        var points = rivals.ConvertAll(rival => box.Normalise(rival.Objectives));
        var raw = RawFitness(rivals);
        var all = Enumerable.Range(0, rivals.Count);
        var nonDominated = all.Where(i => raw[i] == 0).ToList();
        var candidates = nonDominated.Count > count ? NearestNeighbours.Truncate(points, nonDominated, count) : all;

        var k = (int)Math.Sqrt(rivals.Count);
        return candidates
            .OrderBy(i => raw[i] + (1 / (NearestNeighbours.KthDistance(points, i, k) + 2)))
            .Take(count)
            .Select(i => rivals[i]);
    }

    /// <summary>For each rival, the summed strength of all that dominate it. A strength is how many one dominates.</summary>
    private static long[] RawFitness(List<Individual> rivals)
    {
        var raw = new long[rivals.Count];
        var beaten = new List<int>();
        foreach (var rival in rivals)
        {
            beaten.Clear();
            for (var i = 0; i < rivals.Count; i++)
            {
                if (Dominance.Dominates(rival, rivals[i]))
                {
                    beaten.Add(i);
                }
            }

            foreach (var i in beaten)
            {
                raw[i] += beaten.Count;
            }
        }

        return raw;
    }
}
