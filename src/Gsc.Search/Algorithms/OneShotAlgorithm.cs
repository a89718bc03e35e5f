using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>A method that runs once, on the first island alone, such as an exact solver or a greedy rule.</summary>
public abstract class OneShotAlgorithm : IAlgorithm
{
    public bool Breeds => false;

    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        if (context.Island > 0)
        {
            return state with { IsFinished = true };
        }

        var solutions = Solve(problem, context);
        if (context.Spent == 0)
        {
            context.Spend();
        }

        return new IslandState(solutions, []) { IsFinished = true };
    }

    /// <summary>
    /// A slow method heeds the context's <see cref="SearchContext.TimeLeft"/> and <see cref="SearchContext.Budget"/>,
    /// and returns what it has on <see cref="SearchContext.Cancellation"/>.
    /// </summary>
    protected abstract IReadOnlyList<Individual> Solve(IProblem problem, SearchContext context);
}
