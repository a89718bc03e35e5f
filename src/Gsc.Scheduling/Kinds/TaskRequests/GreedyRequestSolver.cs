using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TaskRequests;

internal sealed class GreedyRequestSolver : ISolver
{
    public string Algorithm => "greedy";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TaskRequests;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var scheduler = new GreedyScheduler(network.Only<RequestDemand>().Model);
        scheduler.PlaceAll(scheduler.ProfitOrder);
        return new SolverAnswer([scheduler.Links()]);
    }
}
