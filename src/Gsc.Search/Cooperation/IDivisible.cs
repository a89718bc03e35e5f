using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Search.Cooperation;

/// <summary>
/// A problem whose islands cooperate. A run holds a few long annealing walks. In each epoch it divides each walk's solution
/// into regions, has an island improve each region with the rest frozen, and joins what they return. Islands beyond the
/// number of regions repeat one, and the best attempt stands. A problem that overrides nothing has a single region.
/// </summary>
public interface IDivisible : IWalkable
{
    WalkSettings Walks { get; }

    /// <summary>Whether a run's first epoch goes to <see cref="FindHeadStart"/>.</summary>
    bool HasHeadStart => false;

    /// <summary>
    /// Runs once, on one island, and may use every core. When cancelled it returns what it has, with at least one solution.
    /// Where the context has no time limit, the result must not depend on the clock.
    /// </summary>
    HeadStart FindHeadStart(SearchContext context) => throw new NotSupportedException("The problem has no head start.");

    /// <summary>Cuts a solution into at least one region, and at most so many. The same draws must give the same cuts.</summary>
    /// <param name="guidance">The head start's, or empty.</param>
    Division Divide(int[] genes, int mostRegions, byte[] guidance, Rng random) => Division.Whole(genes, guidance);

    /// <summary>One that has a region loaded, and changes nothing else. Its snapshots have the region's genes alone.</summary>
    INeighbourhood CreateNeighbourhood(Region region)
    {
        var whole = CreateNeighbourhood();
        whole.Load(region.Genes);
        return whole;
    }

    /// <summary>Scores a division's frozen genes followed by each region's new ones.</summary>
    Individual Join(int[] genes)
    {
        var whole = CreateNeighbourhood();
        whole.Load(genes);
        return whole.Snapshot();
    }

    /// <param name="cooled">How far a long walk has come, from 0 to 1.</param>
    double TemperatureAt(double cooled) => Metropolis.Temperature(Temperatures, cooled);
}
