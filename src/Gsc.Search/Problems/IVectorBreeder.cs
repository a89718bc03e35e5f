namespace Gsc.Search.Problems;

/// <summary>A breeder whose genes are a vector of fixed length that any values in range may fill.</summary>
public interface IVectorBreeder : IBreeder
{
    /// <summary>A gene runs from 0 up to, but not including, this.</summary>
    int Choices(int gene);

    /// <summary>Spends one evaluation. The individual keeps the array.</summary>
    Individual Score(int[] genes, SearchContext context);
}
