using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms.Niching;

/// <param name="Niches">For each member, the index of its nearest reference direction.</param>
/// <param name="Bests">For each objective, the best individual.</param>
internal sealed record Survivors(List<Individual> Members, List<int> Niches, Individual[] Bests);

/// <summary>NSGA-III's selection: whole fronts while they fit, and then members of the least crowded niches.</summary>
internal sealed class NicheSurvival(IReadOnlyList<double[]> directions, int size, Rng random)
{
    private readonly ReferenceLines _lines = new(directions);

    public Survivors Select(List<Individual> pool)
    {
        var fronts = Ranking.SortDistinct(pool);
        var candidates = new List<Individual>();
        var certain = 0;
        foreach (var front in fronts.TakeWhile(_ => candidates.Count < size))
        {
            candidates.AddRange(front);
            certain = candidates.Count <= size ? candidates.Count : certain;
        }

        var normalisation = new Normalisation(fronts[0], candidates);
        var places = candidates.ConvertAll(candidate => _lines.Nearest(normalisation.Apply(candidate.Objectives)));
        Individual[] bests = [.. Enumerable.Range(0, directions[0].Length).Select(i => Dominance.BestIn(i, fronts[0]))];

        // Where even the first front is too large, each objective's best is safe.
        List<int> chosen = certain > 0
            ? [.. Enumerable.Range(0, certain)]
            : [.. bests.Distinct().Take(size).Select(best => candidates.IndexOf(best))];
        if (candidates.Count > size)
        {
            FillNiches(chosen, places);
        }

        return new Survivors(chosen.ConvertAll(i => candidates[i]), chosen.ConvertAll(i => places[i].Niche), bests);
    }

    private void FillNiches(List<int> chosen, List<(int Niche, double Distance)> places)
    {
        var crowds = new int[directions.Count];
        chosen.ForEach(index => crowds[places[index].Niche]++);
        var queues = Enumerable.Range(0, places.Count).Except(chosen)
            .GroupBy(index => places[index].Niche, (niche, waiting) => (Niche: niche, Waiting: waiting.ToList()))
            .ToArray();

        for (var crowd = 0; chosen.Count < size; crowd++)
        {
            random.Shuffle(queues.AsSpan());
            foreach (var (niche, waiting) in queues)
            {
                if (crowds[niche] == crowd && waiting.Count > 0 && chosen.Count < size)
                {
                    var next = crowd == 0 ? waiting.MinBy(index => places[index].Distance) : waiting[random.Next(waiting.Count)];
                    waiting.Remove(next);
                    chosen.Add(next);
                    crowds[niche]++;
                }
            }
        }
    }
}
