using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// Makes individuals with no parents, and learns nothing from them: the sanity check of Ollando, Shin, Minardi and
/// Sidiropoulos.
/// </summary>
public sealed class RandomSearch : IAlgorithm
{
    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        var nursery = new Nursery(problem, state.Memory, [], populationSize, context);
        do
        {
            nursery.Create();
        }
        while (context.Left > 0);

        return new IslandState([], nursery.Remember());
    }
}
