using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>A way to search. It is immutable: all that lasts from one epoch to the next is in the island's state.</summary>
public interface IAlgorithm
{
    /// <summary>Whether it uses the problem's own operators, and with them the long walks of one that has those.</summary>
    bool Breeds => true;

    /// <summary>
    /// Advances one island for one epoch, until the context has no evaluations left or the algorithm is finished.
    /// The new population and the context's discoveries both reach the run's front.
    /// </summary>
    IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context);
}
