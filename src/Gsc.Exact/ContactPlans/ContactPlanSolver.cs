using Gsc.Scheduling.Algorithms;
using Gsc.Scheduling.Demands;
using Gsc.V1;

namespace Gsc.Exact.ContactPlans;

internal sealed class ContactPlanSolver : ISolver
{
    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.ContactPlan;

    public SolverAnswer Solve(Demand demand, SolverBrief brief, CancellationToken cancellation) => throw new NotImplementedException();
}
