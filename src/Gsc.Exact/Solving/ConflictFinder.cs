using Google.OrTools.Sat;
using Gsc.Exact.Modelling;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Exact.Solving;

/// <summary>Names a few obligations and limits that cannot all be kept, in a program that is known to have no solution.</summary>
internal sealed class ConflictFinder(Network network, OpeningTable table, Budget budget)
{
    private const int AntennasNamed = 6;

    private readonly NetworkModel _model = new(network, table, mayWaive: true);

    public Infeasibility Explain()
    {
        var conflict = _model.Plan.Obligations.ToList();
        conflict = ClashAmong(conflict, ExactTuning.FirstConflictShare) ?? conflict;

        // Each is left out in turn, and stays out if the others still clash.
        foreach (var one in conflict.ToArray().TakeWhile(_ => !budget.IsSpent).Where(one => conflict.Contains(one)))
        {
            conflict = ClashAmong(conflict.FindAll(other => other != one), ExactTuning.SmallerConflictShare) ?? conflict;
        }

        return new Infeasibility
        {
            Proven = true,
            Causes = { Describe(conflict) },
            Remedies = { conflict.SelectMany(one => one.Remedies).Distinct() },
        };
    }

    private List<Obligation>? ClashAmong(List<Obligation> obligations, double shareOfRest)
    {
        while (!budget.IsSpent)
        {
            var whole =
                new Translation(new Part(_model.Program.Variables, _model.Program.Constraints, []), new Dictionary<int, long>());
            whole.Model.Model.Assumptions.Add(obligations.Select(one => whole.LiteralOf(one.IsKept)));

            // CP-SAT says which assumptions clash only when it works alone.
            var response = budget.Solve(whole.Model, shareOfRest * budget.ShareLeft, CpSat.AloneOnTheRelaxation);
            if (response.Status == CpSolverStatus.Infeasible)
            {
                return obligations.FindAll(one =>
                    response.SufficientAssumptionsForInfeasibility.Contains(whole.LiteralOf(one.IsKept)));
            }

            if (response.Solution.Count == 0 || !_model.Refine([.. response.Solution]))
            {
                break;
            }
        }

        return null;
    }

    private string Describe(List<Obligation> conflict)
    {
        var (world, openings) = (network.World, conflict.SelectMany(one => one.Openings).ToList());
        var limits = conflict.Intersect(_model.Plan.Obligations.TakeLast(network.Goals.Limits.Count)).ToList();
        var within = Phrases.List(limits.ConvertAll(limit => limit.Name), limits.Count);
        var bookings = string.Join(", ", conflict.Except(limits).Select(NameOf));
        if (bookings == "")
        {
            return limits.Count == 0 ? "No plan keeps the pins." : $"No plan has {within}.";
        }

        var cause = $"These cannot all be booked{(limits.Count == 0 ? "" : $" with {within}")}: {bookings}.";
        if (openings.Count == 0)
        {
            return $"{cause} Pins and history leave them no room.";
        }

        var antennas = openings.SelectMany(opening => opening.Antennas).Distinct().Select(one => world.Antennas[one].Name);
        var time = new TimeWindow(openings.Min(opening => opening.Window.Start), openings.Max(opening => opening.Window.End));
        return $"{cause} They compete for {Phrases.List([.. antennas], AntennasNamed)} from {world.Horizon.Format(time)}.";
    }

    private string NameOf(Obligation obligation) => obligation.Openings is [var first, ..] && network.Demands.Count > 1
        ? $"{obligation.Name} ({network.World.Names.Demands[first.Demand].Name})"
        : obligation.Name;
}
