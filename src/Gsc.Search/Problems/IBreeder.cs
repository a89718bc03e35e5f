namespace Gsc.Search.Problems;

/// <summary>
/// Makes scored individuals, on one thread. A call spends at least one of the context's evaluations,
/// and a breeder that searches locally may spend all that are left.
/// </summary>
public interface IBreeder
{
    /// <summary>An individual with no parents.</summary>
    Individual Create(SearchContext context);

    Individual Breed(Individual first, Individual second, SearchContext context);

    /// <summary>Shows the breeder the epoch's immigrants before it makes anything. They join the population anyway.</summary>
    void Meet(IReadOnlyList<Individual> immigrants)
    {
    }

    /// <summary>All that the next epoch's breeder should know, such as where a long annealing walk stands.</summary>
    byte[] Remember() => [];
}
