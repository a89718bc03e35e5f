using Gsc.Scheduling.Algorithms;
using Gsc.Scheduling.Demands;
using Gsc.V1;

namespace Gsc.Exact.PassSharing;

internal sealed class PassSharingSolver : ISolver
{
    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.PassSharing;

    public SolverAnswer Solve(Demand demand, SolverBrief brief, CancellationToken cancellation) => throw new NotImplementedException();
}
