namespace Gsc.Search.Fronts;

/// <summary>Geometry in the space of objectives.</summary>
internal static class Points
{
    public static double SquaredDistance(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length; i++)
        {
            sum += (first[i] - second[i]) * (first[i] - second[i]);
        }

        return sum;
    }

    public static double Distance(ReadOnlySpan<double> first, ReadOnlySpan<double> second) =>
        Math.Sqrt(SquaredDistance(first, second));

    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    /// <summary>Scales the point, in place, so that its coordinates sum to 1.</summary>
    public static double[] OntoSimplex(double[] point)
    {
        var sum = point.Sum();
        for (var i = 0; i < point.Length; i++)
        {
            point[i] /= sum;
        }

        return point;
    }

    /// <summary>The indices of well-spread points: the seeds, and then always the farthest from those chosen.</summary>
    public static List<int> FarthestFirst(IReadOnlyList<double[]> points, IReadOnlyList<int> seeds, int count)
    {
        var chosen = new List<int>(count);
        var gaps = new double[points.Count];
        Array.Fill(gaps, double.MaxValue);
        var farthest = 0;
        while (chosen.Count < count)
        {
            var next = chosen.Count < seeds.Count ? seeds[chosen.Count] : farthest;
            chosen.Add(next);
            gaps[next] = -1;
            farthest = 0;
            for (var i = 0; i < gaps.Length; i++)
            {
                gaps[i] = Math.Min(gaps[i], SquaredDistance(points[i], points[next]));
                farthest = gaps[i] > gaps[farthest] ? i : farthest;
            }
        }

        return chosen;
    }
}
