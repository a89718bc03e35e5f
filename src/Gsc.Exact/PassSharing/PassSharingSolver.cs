using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.PassSharing;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Exact.PassSharing;

/// <summary>The plan of the greatest merit, by the shaving model.</summary>
internal sealed class PassSharingSolver : ISolver
{
    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.PassSharing;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var budget = new Budget(brief, cancellation);
        var table = network.Only<SharingDemand>().Claims;
        var plan = new StretchSolver(table, GreedySharing.Place(table, brief.Settings.Seed), budget);

        // The short stretches come first, and leave what they do not need of their time to the long ones.
        var (bound, claimsLeft) = (0L, table.Claims.Length);
        foreach (var stretch in Stretch.AllOf(table).OrderBy(stretch => stretch.Claims.Length))
        {
            bound += plan.Solve(stretch, shareOfRest: (double)stretch.Claims.Length / claimsLeft);
            claimsLeft -= stretch.Claims.Length;
        }

        // The model allows each antenna its longest turn, so where antennas slew, its bound does not hold for every plan.
        var ofFixed = table.Demand.Score(table.FixedLinks).Single(entry => entry.Score == SharingScores.Merit).Value;
        var method = network.World.Commitments.IsReplan ? "CP-SAT, among plans with no more changes" : "CP-SAT";
        return new SolverAnswer([table.LinksOf(plan.Stays)])
        {
            Bounds = network.World.Antennas.Any(antenna => antenna.Slew is not null)
                ? []
                : [new ProvenBound(SharingScores.Merit.Name, ofFixed + MeritScale.ToScore(bound), method)],
        };
    }
}
