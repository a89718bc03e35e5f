using Gsc.Search.Fronts;

namespace Gsc.Search.Indicators;

/// <summary>
/// Deb's spread, as Zhou, Jin, Zhang, Sendhoff and Tsang (2006) generalised it to any number of objectives.
/// It is 0 for evenly spaced points that reach the reference front's extremes, and grows as they fall short.
/// </summary>
public static class Spread
{
    /// <summary>Neither front is empty. A single point has a spread of 1, unless it is the whole reference front.</summary>
    public static double Of(IReadOnlyList<double[]> front, IReadOnlyList<double[]> reference)
    {
        var extremes = Enumerable.Range(0, reference[0].Length).Select(i => reference.MaxBy(point => point[i])!);
        var shortfall = extremes.Sum(extreme => front.Min(point => Points.Distance(point, extreme)));
        double[] gaps = front.Count < 2 ? [0] : [.. Enumerable.Range(0, front.Count).Select(i => GapAround(i, front))];
        var (mean, whole) = (gaps.Average(), shortfall + gaps.Sum());
        return whole > 0 ? (shortfall + gaps.Sum(gap => Math.Abs(gap - mean))) / whole : 0;
    }

    private static double GapAround(int index, IReadOnlyList<double[]> front) =>
        front.Where((_, other) => other != index).Min(point => Points.Distance(point, front[index]));
}
