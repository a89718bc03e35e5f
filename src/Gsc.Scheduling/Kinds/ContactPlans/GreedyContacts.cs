using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.ContactPlans;

/// <summary>One sweep by end time for the satellites that are short of a minimum, and one for all.</summary>
internal sealed class GreedyContacts : ISolver
{
    public string Algorithm => "greedy";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.ContactPlan;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var table = network.Only<ContactDemand>().Candidates;
        var board = new ContactBoard(table);
        var constructions = new Constructions(table, board);
        constructions.Restart();
        constructions.Sweep(brief.Interruption);
        return new SolverAnswer([table.LinksOf(board.ToGenes())]);
    }
}
