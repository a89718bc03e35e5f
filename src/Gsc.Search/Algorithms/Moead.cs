using Gsc.Search.Algorithms.Decomposition;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// MOEA/D: Zhang and Li, "MOEA/D: a multiobjective evolutionary algorithm based on decomposition" (2007).
/// Each member answers one weighted subproblem. Parents are neighbours, and a child replaces every neighbour that it beats.
/// </summary>
public sealed class Moead : IAlgorithm
{
    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        var breeding = new IslandBreeder(problem, state.Memory, immigrants, populationSize, context);
        List<Individual> pool = [.. state.Population, .. immigrants];
        breeding.Found(pool);
        if (pool.Count < populationSize)
        {
            return new IslandState(pool, breeding.Remember());
        }

        var subproblems = new Subproblems([.. pool.Take(populationSize)], breeding.Directions);
        pool.Skip(populationSize).ToList().ForEach(subproblems.Admit);

        var random = context.Random;
        for (var turn = random.Next(populationSize); context.Left > 0; turn = (turn + 1) % populationSize)
        {
            pool.Clear();
            var (first, second) = subproblems.Parents(turn, random);
            subproblems.Update(turn, breeding.Breed(first, second, subproblems.Weights(turn)));
            context.MoveFindsTo(pool);
            pool.ForEach(subproblems.Admit);
            if (turn == 0)
            {
                subproblems.Rescale();
            }
        }

        return new IslandState(subproblems.Members, breeding.Remember());
    }
}
