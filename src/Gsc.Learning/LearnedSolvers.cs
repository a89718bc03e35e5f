using Gsc.Scheduling.Core.Demands;

namespace Gsc.Learning;

public static class LearnedSolvers
{
    public static IReadOnlyList<ISolver> All { get; } = [new LearnedRequestSolver()];
}
