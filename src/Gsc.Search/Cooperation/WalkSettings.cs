namespace Gsc.Search.Cooperation;

/// <summary>How a run's budget goes to its long walks, and to the short ones that then fill the front between them.</summary>
/// <param name="Directions">
/// The objectives' weights for each long walk. Islands are dealt to these in turn, so a direction that stands twice gets
/// twice the work. There are as many walks with a thousand islands as with two.
/// </param>
public sealed record WalkSettings(IReadOnlyList<double[]> Directions)
{
    /// <summary>
    /// The last part of the run, in which the islands breed and migrate. The long walks are cold when it begins.
    /// </summary>
    public double BreedingShare { get; init; } = Directions[0].Length > 1 ? 0.08 : 0.02;

    /// <summary>
    /// For so much of their way the walks are one, aimed at their mean direction. While they are hot, like directions lead to
    /// like solutions, so the islands do better to share the work.
    /// </summary>
    public double SharedShare { get; init; }

    /// <summary>How many islands breed at most. Each holds whole solutions, so a huge problem allows few.</summary>
    public int MostBreedingIslands { get; init; } = int.MaxValue;

    /// <summary>A short walk's length. By default it grows with the genes, to outweigh the cost of loading them.</summary>
    public long? ShortWalkEvaluations { get; init; }

    /// <summary>
    /// The more islands share a walk, the shorter their epochs, so that the cuts move as often. They get no shorter than
    /// this share of the problem's usual epoch, below which loading a region would take too much of one.
    /// </summary>
    public double ShortestEpochShare { get; init; } = 0.125;
}
