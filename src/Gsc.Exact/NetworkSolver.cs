using Gsc.Exact.Modelling;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Planning.Algorithms;
using Gsc.V1;

namespace Gsc.Exact;

/// <summary>Each objective's best plan for any demands on any network, with bounds; or a proof that there is no plan.</summary>
/// <param name="startsFromSearch">
/// Whether a short search gives CP-SAT a start, and the user a plan should CP-SAT find none.
/// </param>
internal sealed class NetworkSolver(bool startsFromSearch = true) : ISolver
{
    public string Algorithm => "exact";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.None;

    public bool Searches => startsFromSearch;

    public string? Objection(Scenario scenario, Goals goals) =>
        goals.Scores.FirstOrDefault(score => score is { Leads: true, HasFormula: false }) is { } level
            ? $"exact cannot model {level.Name}, nor the demand that it belongs to. Use the default algorithm."
        : goals.Pursued.FirstOrDefault(score => !score.HasFormula) is { } unsuited
            ? $"exact cannot model {unsuited.Name}. Take it out of the objectives and limits, or use the default algorithm."
        : goals.Limits.FirstOrDefault(limit => limit.IsUpperBound != (limit.Score.Sense == Sense.Minimise)) is { } backward
            ? $"exact cannot model {backward.Score.Name} {backward}, a limit on how good a score may be. "
                + "Remove that limit, or use the default algorithm."
        : null;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var (budget, finder) = (new Budget(brief, cancellation), OpeningFinder.For(network));
        var table = new OpeningTable(network.World, [.. network.Demands.Select(demand => demand.CreateModel(finder))], finder);
        if (WhyTooLarge(network, table) is { } cause)
        {
            const string Remedy = "Use the default algorithm, a shorter horizon or fewer satellites.";
            return new SolverAnswer([]) { Infeasibility = new() { Causes = { cause }, Remedies = { Remedy } } };
        }

        var aims = network.Goals.SuitOwnMethods && network.Demands[0].SoleAim(network.Goals.OwnObjectives) is { } sole
            ? [network.Qualify(sole, 0)]
            : network.Goals.Objectives;
        var aimed = new Network(network.World, network.Demands, network.Goals with { Objectives = aims });
        var starts = startsFromSearch ? ShortSearch.Run(aimed, brief, ExactTuning.SearchShare) : [];
        return new StagedSolver(network, table, budget, starts).Solve(aims);
    }

    private static string? WhyTooLarge(Network network, OpeningTable table)
    {
        var cells = BillModel.CellsFor(network);
        return table.Openings.Length > ExactTuning.MostOpenings
            ? $"The scenario has {table.Openings.Length:N0} places for a booking, "
                + $"and exact takes up to {ExactTuning.MostOpenings:N0}."
            : cells > ExactTuning.MostCells
            ? $"The tariffs have {cells:N0} moments at which a slot could open, "
                + $"and exact takes up to {ExactTuning.MostCells:N0}."
            : null;
    }
}
