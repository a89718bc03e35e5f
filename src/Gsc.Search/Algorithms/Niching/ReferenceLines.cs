using Gsc.Search.Fronts;

namespace Gsc.Search.Algorithms.Niching;

/// <summary>The lines from the origin along the reference directions.</summary>
internal sealed class ReferenceLines(IReadOnlyList<double[]> directions)
{
    // Unit vectors, end to end.
    private readonly double[] _units =
        [.. directions.SelectMany(direction => direction.Select(part => part / Math.Sqrt(Points.Dot(direction, direction))))];

    /// <summary>The nearest line, which is the one with the longest projection, and the squared distance to it.</summary>
    public (int Niche, double Distance) Nearest(double[] point)
    {
        var (nearest, longest) = (0, double.MinValue);
        for (var start = 0; start < _units.Length; start += point.Length)
        {
            var projection = Points.Dot(point, _units.AsSpan(start, point.Length));
            if (projection > longest)
            {
                (nearest, longest) = (start, projection);
            }
        }

        return (nearest / point.Length, Points.Dot(point, point) - (longest * longest));
    }
}
