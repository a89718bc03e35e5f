using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// An elitist genetic algorithm on the weighted sum of the objectives: the baseline of Xhafa, Herrero, Barolli and
/// Takizawa (2013), as Petelin, Antoniou and Papa (2021) use it.
/// </summary>
/// <param name="weights">For the objectives as they are. Without them, each counts alike over its range among rivals.</param>
public sealed class WeightedGa(double[]? weights = null) : GenerationalAlgorithm
{
    protected override IEnumerable<Individual> Survive(List<Individual> rivals, int count)
    {
        var box = ObjectiveBox.Around(rivals);
        var factors = weights ?? [.. Enumerable.Range(0, box.Least.Length).Select(objective => 1 / box.Unit(objective))];
        return rivals.OrderBy(rival => Points.Dot(factors, rival.Objectives)).Take(count);
    }
}
