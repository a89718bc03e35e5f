using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// The loop that most evolutionary algorithms share: binary tournaments choose parents, and the offspring compete with
/// them for survival. The algorithms differ in who survives, and in what order.
/// </summary>
public abstract class GenerationalAlgorithm : IAlgorithm
{
    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        var breeding = new IslandBreeder(problem, state.Memory, immigrants, populationSize, context);
        List<Individual> pool = [.. state.Population, .. immigrants];
        breeding.Found(pool);

        var parents = Standings.Select(pool, populationSize, Survive);
        while (context.Left > 0)
        {
            pool.Clear();
            while (pool.Count < populationSize && context.Left > 0)
            {
                pool.Add(breeding.Breed(Tournament(parents, context.Random), Tournament(parents, context.Random)));
                context.MoveFindsTo(pool);
            }

            pool.AddRange(parents);
            parents = Standings.Select(pool, populationSize, Survive);
        }

        return new IslandState(parents, breeding.Remember());
    }

    /// <summary>The <paramref name="count"/> best of some rivals, best first. They differ only in their objectives.</summary>
    protected abstract IEnumerable<Individual> Survive(List<Individual> rivals, int count);

    private static Individual Tournament(List<Individual> bestFirst, Rng random) =>
        bestFirst[Math.Min(random.Next(bestFirst.Count), random.Next(bestFirst.Count))];
}
