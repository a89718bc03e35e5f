using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.LinkQuotas.Search;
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

    public SolverAnswer Solve(Demand demand, SolverBrief brief, CancellationToken cancellation)
    {
        var model = ((QuotaDemand)demand).Model;
        var moves = new QuotaMoves(model);
        moves.Begin(new Rng(brief.Settings.Seed));
        return new SolverAnswer([model.Table.LinksOf(moves.Timeline.Placements())]);
    }
}
