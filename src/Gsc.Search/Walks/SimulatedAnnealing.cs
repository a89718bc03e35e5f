using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>
/// Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing" (1983), cooling geometrically over the run.
/// </summary>
public sealed class SimulatedAnnealing : LocalSearch
{
    private protected override void Walk(Trail trail, SearchContext context) =>
        trail.WalkAt(() => Metropolis.Temperature(trail.Problem.Temperatures, context.Progress), context);
}
