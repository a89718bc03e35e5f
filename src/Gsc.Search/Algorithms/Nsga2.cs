using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Algorithms;

/// <summary>
/// NSGA-II: Deb, Pratap, Agarwal and Meyarivan, "A fast and elitist multiobjective genetic algorithm" (2002).
/// The better front wins, and within a front the larger crowding distance.
/// </summary>
public sealed class Nsga2 : GenerationalAlgorithm
{
    protected override IEnumerable<Individual> Survive(List<Individual> rivals, int count) =>
        Ranking.Sort(rivals).SelectMany(front => new Crowding(front).LoneliestFirst()).Take(count);
}
