using Gsc.Exact.Timelines;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.V1;

namespace Gsc.Exact.LinkQuotas;

/// <summary>Each objective's best plan of links. The linear bound on <c>fitGU</c> is among the demand's cheap ones.</summary>
internal sealed class LinkQuotasSolver : ISolver
{
    private const double RelaxedShare = 0.25;

    // Beyond this CP-SAT does not get as far as the search's plan.
    private const int MostOpenings = 5000;

    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.LinkQuotas;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var quotas = network.Only<QuotaDemand>();
        var solver = new StagedSolver(brief, cancellation);
        if (solver.WarmUp(network, quotas.Model.Table))
        {
            return solver.Answer;
        }

        if (ShareModel.Build(quotas) is var (shares, goal))
        {
            solver.FindBound(shares, goal, "CP-SAT, on shares of time", RelaxedShare);
        }

        if (quotas.Model.Table.Openings.Length <= MostOpenings)
        {
            var holdsEveryPlan = quotas.Model == quotas.Relaxed;
            solver.FindPlans(
                () => new QuotasCpModel(quotas, quotas.Model), QuotaScores.Bookings, holdsEveryPlan, 1 - RelaxedShare);
        }

        return solver.Answer;
    }
}
