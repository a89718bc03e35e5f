using Gsc.Search.Fronts;
using Gsc.Search.Indicators;
using Gsc.Search.Problems;

namespace Gsc.Search.Comparisons;

/// <summary>
/// Measures fronts against the best of all of them pooled. Objectives are scaled to the range of every front's points,
/// and not of the pooled front alone, which may be one point and would leave all weaker fronts with nothing.
/// </summary>
public sealed class ReferenceFront
{
    // A little beyond the worst point, so that the ends of a front count too.
    private const double Reference = 1.1;

    private readonly ObjectiveBox _box;
    private readonly double[][] _pooled;
    private readonly double _pooledVolume;

    public ReferenceFront(IEnumerable<IReadOnlyList<double[]>> fronts)
    {
        double[][] points = [.. fronts.SelectMany(front => front)];
        var best = new Archive(int.MaxValue);
        best.AddRange(points.Select(point => new Individual([], point)));
        PooledFront = [.. best.ToFront().Select(member => member.Objectives)];
        _box = new ObjectiveBox(points);
        _pooled = Scale(PooledFront);
        _pooledVolume = Volume(PooledFront);
    }

    public IReadOnlyList<double[]> PooledFront { get; }

    /// <summary>As a share of the pooled front's; 0 for an empty front.</summary>
    public double HypervolumeOf(IReadOnlyList<double[]> front) => _pooledVolume > 0 ? Volume(front) / _pooledVolume : 0;

    /// <summary>Infinite for an empty front, which so ranks last.</summary>
    public double DistanceOf(IReadOnlyList<double[]> front) =>
        front.Count > 0 ? GenerationalDistance.Of(Scale(front), _pooled) : double.PositiveInfinity;

    /// <summary>Infinite for an empty front, which so ranks last.</summary>
    public double SpreadOf(IReadOnlyList<double[]> front) =>
        front.Count > 0 ? Spread.Of(Scale(front), _pooled) : double.PositiveInfinity;

    private double[][] Scale(IReadOnlyList<double[]> front) => [.. front.Select(_box.Normalise)];

    private double Volume(IReadOnlyList<double[]> front) =>
        front.Count > 0 ? Hypervolume.Of(Scale(front), Array.ConvertAll(front[0], _ => Reference)) : 0;
}
