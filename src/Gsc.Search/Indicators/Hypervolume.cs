using Gsc.Search.Fronts;

namespace Gsc.Search.Indicators;

/// <summary>The exact hypervolume, by the WFG algorithm of While, Bradstreet and Barone (2012). More is better.</summary>
public static class Hypervolume
{
    /// <summary>The volume that the points dominate, up to a reference point. All objectives are minimised.</summary>
    public static double Of(IEnumerable<double[]> points, double[] reference) =>
        Volume(points.Where(point => Dominance.Covers(point, reference)), reference);

    private static double Volume(IEnumerable<double[]> points, double[] reference)
    {
        var last = reference.Length - 1;
        if (last == 0)
        {
            return points.Select(point => reference[0] - point[0]).DefaultIfEmpty().Max();
        }

        // From its own last coordinate up, a point adds a prism. The base is what no lower point covers already.
        var corner = reference[..last];
        var lower = new List<double[]>();
        var volume = 0.0;
        foreach (var point in points.OrderBy(point => point[last]))
        {
            var foot = point[..last];
            if (!lower.Exists(other => Dominance.Covers(other, foot)))
            {
                var covered = Volume(lower.Select(other => Worse(other, foot)), corner);
                volume += (Box(foot, corner) - covered) * (reference[last] - point[last]);
                lower.RemoveAll(other => Dominance.Covers(foot, other));
                lower.Add(foot);
            }
        }

        return volume;
    }

    private static double[] Worse(double[] first, double[] second) => [.. first.Zip(second, Math.Max)];

    private static double Box(double[] from, double[] to) =>
        from.Zip(to).Aggregate(1.0, (box, side) => box * (side.Second - side.First));
}
