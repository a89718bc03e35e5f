using Gsc.Search.Algorithms.Niching;

namespace Gsc.Search.Walks;

/// <summary>The weights that walks give the objectives.</summary>
internal static class Aims
{
    // An objective with no weight at all would be left far worse than it need be.
    private const double Spared = 0.01;

    /// <summary>The first islands each take one objective, and the rest spread out between them.</summary>
    public static double[] OfIsland(int objectives, int island, int islandCount)
    {
        var directions = ReferenceDirections.For(objectives, islandCount);
        return Softened(directions[island % directions.Count]);
    }

    public static double[] Softened(double[] direction) =>
        Array.ConvertAll(direction, weight => (weight * (1 - Spared)) + (Spared / direction.Length));
}
