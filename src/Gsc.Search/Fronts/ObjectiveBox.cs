using Gsc.Search.Problems;

namespace Gsc.Search.Fronts;

/// <summary>The least and the greatest of each objective over some points, which bring the objectives to one scale.</summary>
public sealed class ObjectiveBox
{
    /// <param name="points">With none, the box has no objectives.</param>
    public ObjectiveBox(IEnumerable<double[]> points)
    {
        foreach (var point in points)
        {
            if (Least.Length == 0)
            {
                (Least, Greatest) = ([.. point], [.. point]);
            }

            for (var i = 0; i < point.Length; i++)
            {
                Least[i] = Math.Min(Least[i], point[i]);
                Greatest[i] = Math.Max(Greatest[i], point[i]);
            }
        }
    }

    public double[] Least { get; } = [];

    public double[] Greatest { get; } = [];

    public static ObjectiveBox Around(IEnumerable<Individual> individuals) => new(individuals.Select(one => one.Objectives));

    public double Range(int objective) => Greatest[objective] - Least[objective];

    /// <summary>The range, or 1 where all the points agree, so that it is safe to divide by.</summary>
    public double Unit(int objective) => Range(objective) > 0 ? Range(objective) : 1;

    /// <summary>From 0 to 1 inside the box.</summary>
    public double[] Normalise(double[] point)
    {
        var scaled = new double[point.Length];
        for (var i = 0; i < point.Length; i++)
        {
            scaled[i] = (point[i] - Least[i]) / Unit(i);
        }

        return scaled;
    }
}
