namespace Gsc.Search.Walks;

/// <summary>How an <see cref="AnnealingBreeder"/> divides its budget. With one objective, all goes to the long walk.</summary>
public sealed record AnnealingOptions
{
    /// <summary>The last part of the run, which goes wholly to short walks. The long walk is cold when it begins.</summary>
    public double FinalFillShare { get; init; } = 0.08;

    /// <summary>The part of each earlier epoch that goes to short walks, so that a run cut short has a front too.</summary>
    public double RunningFillShare { get; init; } = 0.01;

    /// <summary>A short walk's length. By default it grows with the genes, to outweigh the cost of loading them.</summary>
    public long? FillWalkEvaluations { get; init; }

    /// <summary>The progress from which a walk may move to an immigrant. Above 1, none does.</summary>
    public double AdoptionFrom { get; init; } = 0.6;

    /// <summary>By how many times the temperature an immigrant must beat the walk's own record.</summary>
    public double AdoptionMargin { get; init; } = 5;

    /// <summary>
    /// The weights of each island's long walk, repeated where there are more islands. By default the first islands
    /// each weigh one objective almost wholly, in the objectives' order, and the rest spread out between them.
    /// </summary>
    public IReadOnlyList<double[]>? IslandDirections { get; init; }
}
