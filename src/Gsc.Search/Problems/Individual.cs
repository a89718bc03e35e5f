namespace Gsc.Search.Problems;

/// <summary>
/// A scored solution. Its arrays are never changed. Individuals compare by their standing, then by the Pareto dominance of
/// their objectives, and only where those are all equal by their tie-break.
/// </summary>
public sealed class Individual(int[] genes, double[] objectives, ScoreLevels standing = default, double tieBreak = 0)
{
    /// <summary>The solution, in any length and encoding that its problem likes.</summary>
    public int[] Genes { get; } = genes;

    /// <summary>All minimised.</summary>
    public double[] Objectives { get; } = objectives;

    public ScoreLevels Standing { get; } = standing;

    /// <summary>Less is better.</summary>
    public double TieBreak { get; } = tieBreak;

    public bool IsFeasible => Standing.IsFeasible;
}
