namespace Gsc.Search.Problems;

/// <summary>Anything that can be searched. It is immutable, so the islands of one process share it.</summary>
public interface IProblem
{
    int ObjectiveCount { get; }

    SearchDefaults Defaults { get; }

    /// <summary>The problem's own operators, made afresh for one island and one epoch.</summary>
    /// <param name="memory">What the island's last breeder remembered; empty in the first epoch.</param>
    IBreeder CreateBreeder(ReadOnlySpan<byte> memory);

    /// <summary>
    /// A point with no genes that no solution can beat in its standing or in any objective, given what a run has proven.
    /// An objective with no bound is negative infinity. Null where nothing is known.
    /// </summary>
    Individual? FindIdeal(IReadOnlyList<ProvenBound> proven) => null;
}
