using Gsc.Exact.Timelines;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.V1;

namespace Gsc.Exact.TaskRequests;

/// <summary>Each objective's best plan of requests, with a bound.</summary>
internal sealed class TaskRequestsSolver : ISolver
{
    private const double RelaxedShare = 0.4;

    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TaskRequests;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var requests = network.Only<RequestDemand>();
        var isCautious = requests.Model.IsCautious;
        var isPacking = requests.Model.Table.Openings.All(opening => opening.Window.Seconds == opening.ShortestSeconds);
        var solver = new StagedSolver(brief, cancellation) { IsPacking = isPacking };
        solver.WarmUp(network, requests.Model.Table);
        solver.FindPlans(
            () => new RequestsCpModel(requests.Model),
            tieBreak: requests.Model.IsFlexible ? RequestScores.Hours : null,
            holdsEveryPlan: !isCautious,
            share: isCautious ? 1 - RelaxedShare : 1);

        foreach (var objective in brief.Objectives.TakeWhile(_ => isCautious && !cancellation.IsCancellationRequested))
        {
            if (new RequestsCpModel(requests.Relaxed) is { Timeline.IsComplete: true } relaxed)
            {
                var share = RelaxedShare / brief.Objectives.Count;
                solver.FindBound(relaxed.Timeline.Model, relaxed.GoalOf(objective), "CP-SAT, on a relaxation", share);
            }
        }

        return solver.IsImpossible ? new SolverAnswer([]) { Infeasibility = OwedInVain(requests) } : solver.Answer;
    }

    /// <summary>Any request can be refused, unless it is pinned.</summary>
    private static Infeasibility OwedInVain(RequestDemand demand) => new()
    {
        Proven = true,
        Causes =
        {
            demand.Requests.Where((_, task) => demand.Model.Remainders[task].IsOwed)
                .Select(request => $"The pins of {request.Id} grant it too little, and not all such requests can be made up."),
        },
        Remedies = { "Lengthen or remove those pins." },
    };
}
