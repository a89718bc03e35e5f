using Gsc.Scheduling.Algorithms;
using Gsc.Scheduling.Demands;
using Gsc.V1;

namespace Gsc.Exact.TaskRequests;

internal sealed class TaskRequestsSolver : ISolver
{
    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TaskRequests;

    public SolverAnswer Solve(Demand demand, SolverBrief brief, CancellationToken cancellation) => throw new NotImplementedException();
}
