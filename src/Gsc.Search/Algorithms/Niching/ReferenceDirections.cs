using System.Collections.Concurrent;
using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms.Niching;

/// <summary>
/// Any number of well-spaced points on the unit simplex, found by lowering their Riesz s-energy (Blank, Deb, Dhebar,
/// Bandaru and Seada, 2021). Only arithmetic and square roots are used, so every machine finds the same ones.
/// </summary>
public static class ReferenceDirections
{
    // The work grows with the square of the count, and finer niches than these separate nothing.
    private const int Most = 500;
    private const int SamplesPerDirection = 10;
    private const int Steps = 40;

    private static readonly ConcurrentDictionary<(int Objectives, int Count), double[][]> Cache = new();

    /// <summary>
    /// The first are the corners, in the objectives' order, however few are asked for, and any leading part of the list
    /// is itself well spread. The arrays are shared, and must not be changed.
    /// </summary>
    public static IReadOnlyList<double[]> For(int objectives, int count) => Cache.GetOrAdd(
        (objectives, objectives == 1 ? 1 : Math.Max(objectives, Math.Min(count, Most))),
        key => Spread(key.Objectives, key.Count));

    /// <summary>
    /// The weights that lead to where a direction meets the front. A direction runs far along the objectives that are
    /// bad there, so those weigh least. The offset keeps the simplex's edges from all giving the same weights.
    /// </summary>
    public static double[] WeightsToward(double[] direction) =>
        Points.OntoSimplex(Array.ConvertAll(direction, part => 1 / (part + 0.05)));

    private static double[][] Spread(int objectives, int count)
    {
        int[] axes = [.. Enumerable.Range(0, objectives)];
        var corners = axes.Select(corner => Array.ConvertAll(axes, axis => axis == corner ? 1.0 : 0.0));
        var random = new Rng(objectives, count);
        var others = objectives == 2
            ? Enumerable.Range(1, count - 2).Select(i => new[] { i / (count - 1.0), 1 - (i / (count - 1.0)) })
            : Enumerable.Range(0, count * SamplesPerDirection).Select(_ => Sample(objectives, random));
        double[][] samples = [.. corners, .. others];
        double[][] points = [.. Points.FarthestFirst(samples, axes, count).Select(index => samples[index])];

        // On a line, even spacing is the answer already.
        for (var step = 0; objectives > 2 && step < Steps; step++)
        {
            for (var i = objectives; i < count; i++)
            {
                Repel(points[i], points, stride: 0.2 * (Steps - step) / Steps);
            }
        }

        return points;
    }

    // The gaps between sorted uniform cuts are uniform on the simplex.
    private static double[] Sample(int objectives, Rng random)
    {
        double[] cuts = [0, .. Enumerable.Range(1, objectives - 1).Select(_ => random.NextDouble()).Order(), 1];
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => to - from)];
    }

    /// <summary>Moves a point down the energy's gradient, for s = 6, by a share of the way to its nearest neighbour.</summary>
    private static void Repel(double[] point, double[][] points, double stride)
    {
        Span<double> force = stackalloc double[point.Length];
        var nearest = double.MaxValue;
        foreach (var other in points)
        {
            var square = Points.SquaredDistance(point, other);
            if (square > 0)
            {
                nearest = Math.Min(nearest, square);
                var strength = 1 / (square * square * square * square);
                for (var i = 0; i < force.Length; i++)
                {
                    force[i] += (point[i] - other[i]) * strength;
                }
            }
        }

        var scale = stride * Math.Sqrt(nearest / Points.Dot(force, force));
        for (var i = 0; double.IsFinite(scale) && i < point.Length; i++)
        {
            point[i] = Math.Max(0, point[i] + (force[i] * scale));
        }

        Points.OntoSimplex(point);
    }
}
