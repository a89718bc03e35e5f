using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>
/// The first plan of the default search, for several demands or a kind with no rule of its own. Each demand takes what it
/// requires, then what else it can.
/// </summary>
internal sealed class GreedyOnTimeline : ISolver
{
    public string Algorithm => "greedy";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.None;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var problem = new TimelineProblem(network);
        var plan = problem.CreateNeighbourhood();
        plan.Aim(Directions.Favouring(0, 1, problem.ObjectiveCount));
        plan.Construct(new Rng(brief.Settings.Seed));
        return new SolverAnswer([problem.Decode(plan.Snapshot().Genes)]);
    }
}
