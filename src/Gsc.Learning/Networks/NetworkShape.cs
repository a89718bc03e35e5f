namespace Gsc.Learning.Networks;

/// <summary>A network's sizes. The paper's has a width of 128, 8 heads and 512 hidden units.</summary>
/// <param name="Width">The length of an embedding.</param>
/// <param name="Layers">The encoder's attention layers.</param>
/// <param name="Hidden">The units inside each feed-forward layer.</param>
public sealed record NetworkShape(int Width = 16, int Heads = 2, int Layers = 1, int Hidden = 32)
{
    public static NetworkShape Largest { get; } = new(Width: 256, Heads: 32, Layers: 6, Hidden: 1024);

    /// <summary>Whether no size is below 1 or above that of <see cref="Largest"/>, and the heads divide the width.</summary>
    public bool IsValid =>
        Width >= 1 && Width <= Largest.Width
        && Heads >= 1 && Heads <= Largest.Heads
        && Layers >= 1 && Layers <= Largest.Layers
        && Hidden >= 1 && Hidden <= Largest.Hidden
        && Width % Heads == 0;
}
