using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.PassSharing.Accelerator;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.PassSharing;

/// <summary>Takes the passes by priority and by end, and books each where it adds most to the merit.</summary>
internal sealed class GreedySharing : ISolver
{
    public string Algorithm => "greedy";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.PassSharing;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var table = network.Only<SharingDemand>().Table;
        var plan = new SharingNeighbourhood(table, [SharingScores.Merit]);
        plan.Aim([1]);
        plan.Construct(new Rng(brief.Settings.Seed), brief.Interruption);
        return new SolverAnswer([table.LinksOf(plan.Snapshot().Genes)]);
    }
}
