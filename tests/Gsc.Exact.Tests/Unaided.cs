using Gsc.Scheduling.Core.Demands;

namespace Gsc.Exact.Tests;

internal static class Unaided
{
    /// <summary>CP-SAT with no plan of the search to start from, so that the two can be held against each other.</summary>
    public static ISolver Solver { get; } = new NetworkSolver(startsFromSearch: false);
}
