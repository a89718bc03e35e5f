namespace Gsc.Search.Problems;

/// <summary>Anything that can be searched. It is immutable, so the islands of one process share it.</summary>
public interface IProblem
{
    int ObjectiveCount { get; }

    SearchDefaults Defaults { get; }

    /// <summary>The problem's own operators, made afresh for one island and one epoch.</summary>
    /// <param name="memory">What the island's last breeder remembered; empty in the first epoch.</param>
    IBreeder CreateBreeder(ReadOnlySpan<byte> memory);

    /// <summary>True where an individual meets a proven bound on everything, so that searching on is futile.</summary>
    bool IsUnbeatable(Individual individual) => false;
}
