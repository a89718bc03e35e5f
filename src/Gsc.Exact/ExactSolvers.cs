using Gsc.Scheduling.Core.Demands;

namespace Gsc.Exact;

/// <summary>What <c>--algorithm exact</c> runs. OR-Tools is loaded only once it solves.</summary>
public static class ExactSolvers
{
    public static IReadOnlyList<ISolver> All { get; } = [new NetworkSolver()];
}
