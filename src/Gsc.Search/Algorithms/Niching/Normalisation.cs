using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms.Niching;

/// <summary>
/// Moves the ideal point to the origin, and scales each axis to where the plane through the extreme points cuts it.
/// A degenerate front has no such plane; the fallbacks follow Blank, Deb and Roy (2019): the front's own range, and
/// then that of all candidates.
/// </summary>
internal sealed class Normalisation
{
    private const double Tiny = 1e-6;

    // A point this near to an axis counts as lying on it, so that a far outlier cannot win by a hair's breadth.
    private const double OnAxis = 1e-3;

    private readonly double[] _ideal;
    private readonly double[] _units;

    public Normalisation(List<Individual> firstFront, List<Individual> candidates)
    {
        var (front, all) = (ObjectiveBox.Around(firstFront), ObjectiveBox.Around(candidates));
        var intercepts = Intercepts(firstFront.ConvertAll(member => front.Normalise(member.Objectives)));
        _ideal = front.Least;
        _units = new double[_ideal.Length];
        for (var i = 0; i < _units.Length; i++)
        {
            var unit = Math.Min(front.Range(i) * (intercepts?[i] ?? 1), all.Range(i));
            _units[i] = unit > Tiny * all.Range(i) ? unit : all.Unit(i);
        }
    }

    public double[] Apply(double[] objectives)
    {
        var point = new double[objectives.Length];
        for (var i = 0; i < point.Length; i++)
        {
            point[i] = (objectives[i] - _ideal[i]) / _units[i];
        }

        return point;
    }

    private static double[]? Intercepts(List<double[]> points)
    {
        var extremes = Enumerable.Range(0, points[0].Length).Select(axis => points.MinBy(point => Achievement(point, axis))!);
        var normal = Solve([.. extremes.Select(extreme => (double[])[.. extreme, 1])]);
        return normal is not null && normal.All(part => part > Tiny) ? [.. normal.Select(part => 1 / part)] : null;
    }

    private static double Achievement(double[] point, int axis)
    {
        var worst = point[axis] * Tiny;
        for (var i = 0; i < point.Length; i++)
        {
            worst = i != axis && point[i] > OnAxis ? Math.Max(worst, point[i]) : worst;
        }

        return worst;
    }

    /// <summary>Gauss-Jordan elimination of an augmented matrix. Null where it is singular.</summary>
    private static double[]? Solve(double[][] rows)
    {
        for (var column = 0; column < rows.Length; column++)
        {
            var pivot = Enumerable.Range(column, rows.Length - column).MaxBy(row => Math.Abs(rows[row][column]));
            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            if (Math.Abs(rows[column][column]) < Tiny)
            {
                return null;
            }

            foreach (var row in rows.Where(row => row != rows[column]))
            {
                var factor = row[column] / rows[column][column];
                for (var i = column; i < row.Length; i++)
                {
                    row[i] -= factor * rows[column][i];
                }
            }
        }

        return [.. rows.Select((row, i) => row[^1] / row[i])];
    }
}
