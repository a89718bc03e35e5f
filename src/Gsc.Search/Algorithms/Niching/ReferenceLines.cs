using System.Numerics;
using System.Runtime.InteropServices;
using Gsc.Search.Fronts;

namespace Gsc.Search.Algorithms.Niching;

/// <summary>The lines from the origin along the reference directions. It serves one thread.</summary>
internal sealed class ReferenceLines
{
    private readonly int _count;

    // For each objective, that coordinate of every line's unit vector. Lanes never mix, so any SIMD width gives the same sums.
    private readonly Vector<double>[][] _units;
    private readonly Vector<double>[] _projections;

    public ReferenceLines(IReadOnlyList<double[]> directions)
    {
        _count = directions.Count;
        _projections = new Vector<double>[((_count - 1) / Vector<double>.Count) + 1];
        _units = Array.ConvertAll(directions[0], _ => new Vector<double>[_projections.Length]);
        foreach (var (line, direction) in directions.Index())
        {
            var length = Math.Sqrt(Points.Dot(direction, direction));
            for (var i = 0; i < direction.Length; i++)
            {
                Scalars(_units[i])[line] = direction[i] / length;
            }
        }
    }

    /// <summary>The nearest line, which is the one with the longest projection, and the squared distance to it.</summary>
    public (int Niche, double Distance) Nearest(double[] point)
    {
        for (var block = 0; block < _projections.Length; block++)
        {
            var sum = Vector<double>.Zero;
            for (var i = 0; i < point.Length; i++)
            {
                sum += _units[i][block] * point[i];
            }

            _projections[block] = sum;
        }

        var projections = Scalars(_projections)[.._count];
        var (nearest, longest) = (0, projections[0]);
        for (var line = 1; line < projections.Length; line++)
        {
            if (projections[line] > longest)
            {
                (nearest, longest) = (line, projections[line]);
            }
        }

        return (nearest, Points.Dot(point, point) - (longest * longest));
    }

    private static Span<double> Scalars(Vector<double>[] blocks) => MemoryMarshal.Cast<Vector<double>, double>(blocks.AsSpan());
}
