namespace Gsc.Search.Cooperation;

/// <summary>A part of a solution that can change whatever the other parts do.</summary>
/// <param name="Context">What else an island must know to work on it, in a form of the problem's own.</param>
public sealed record Region(int[] Genes, byte[] Context);

/// <summary>A solution cut into regions for one epoch.</summary>
/// <param name="Frozen">The genes that lie in no region.</param>
public sealed record Division(int[] Frozen, IReadOnlyList<Region> Regions)
{
    internal bool IsWhole => Frozen.Length == 0 && Regions.Count == 1;

    public static Division Whole(int[] genes, byte[] context) => new([], [new Region(genes, context)]);
}
