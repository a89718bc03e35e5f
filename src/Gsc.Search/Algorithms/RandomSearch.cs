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
        var breeding = new IslandBreeder(problem, state.Memory, [], populationSize, context);
        do
        {
            breeding.Create();
        }
        while (context.Left > 0);

        return new IslandState([], breeding.Remember());
    }
}
