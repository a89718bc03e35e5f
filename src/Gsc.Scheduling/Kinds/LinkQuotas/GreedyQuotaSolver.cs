using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Moves;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>
/// One sweep through time that keeps as many antennas busy as it can, unmet quotas first. A search starts from it.
/// </summary>
internal sealed class GreedyQuotaSolver : ISolver
{
    public string Algorithm => "greedy";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.LinkQuotas;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var model = network.Only<QuotaDemand>().Model;
        var plan = new WorkingPlan(model.Table) { Interruption = brief.Interruption };
        new NetworkMoves(plan).Construct(new Rng(brief.Settings.Seed));
        return new SolverAnswer([model.Table.LinksOf(plan.Timeline.Placements())]);
    }
}
