using Gsc.Scheduling.Algorithms;
using Gsc.Scheduling.Demands;
using Gsc.V1;

namespace Gsc.Exact.TestCampaigns;

internal sealed class TestCampaignSolver : ISolver
{
    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TestCampaign;

    public SolverAnswer Solve(Demand demand, SolverBrief brief, CancellationToken cancellation) => throw new NotImplementedException();
}
