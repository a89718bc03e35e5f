using Gsc.Scheduling.Algorithms;
using Gsc.Scheduling.Demands;
using Gsc.V1;

namespace Gsc.Exact.LinkQuotas;

internal sealed class LinkQuotasSolver : ISolver
{
    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.LinkQuotas;

    public SolverAnswer Solve(Demand demand, SolverBrief brief, CancellationToken cancellation) => throw new NotImplementedException();
}
