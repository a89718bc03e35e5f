namespace Gsc.Search.Problems;

/// <summary>
/// A scored solution. Its arrays are never changed. Individuals compare by <see cref="Violation"/>, then by
/// <see cref="Concession"/>, and only then by the Pareto dominance of their objectives.
/// </summary>
public sealed class Individual(int[] genes, double[] objectives, double violation = 0, double concession = 0)
{
    /// <summary>The solution, in any length and encoding that its problem likes.</summary>
    public int[] Genes { get; } = genes;

    /// <summary>All minimised.</summary>
    public double[] Objectives { get; } = objectives;

    /// <summary>How far hard rules are broken; 0 where the solution is feasible.</summary>
    public double Violation { get; } = violation;

    /// <summary>What a feasible solution gives up that outranks every objective, such as missed soft rules.</summary>
    public double Concession { get; } = concession;

    public bool IsFeasible => Violation == 0;
}
