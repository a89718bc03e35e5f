using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Search;

/// <summary>Pass sharing on the shared timeline. Each pass is a subject, with one piece that may shrink.</summary>
internal sealed class SharingModel : IDemandModel
{
    // A typical booking is a cancellation.
    private const double PointsPerPass = SharingTuning.SecondsPerPass / (2 * SharingTuning.SecondsPerHalfPoint);

    private readonly OpeningFinder _finder;

    public SharingModel(SharingDemand demand, OpeningFinder finder)
    {
        (Demand, _finder) = (demand, finder);
        var world = demand.World;
        Openings =
        [
            .. from position in Enumerable.Range(0, world.Passes.Count).Except(demand.FixedLinks.Select(world.PassAround))
               let pass = world.Passes[position]
               from antenna in world.Sites[pass.Site].Antennas
               where world.CanServe(antenna, pass.Satellite)
               let terms = new LinkTerms(position, demand.Terms[position].MinSeconds)
               from opening in finder.Find(pass.Satellite, antenna, world.OwnWindowOf(position), terms)
               select opening,
        ];
    }

    public SharingDemand Demand { get; }

    public IReadOnlyList<Opening> Openings { get; }

    public IEnumerable<Opening> Committed =>
        Demand.FixedLinks.Select(link => _finder.Commit(link, new LinkTerms(Demand.World.PassAround(link))));

    public int SubjectCount => Demand.Terms.Count;

    public WalkTuning Tuning { get; } = new(
        SharingTuning.Hot / SharingTuning.SecondsPerPass,
        SharingTuning.Cold / SharingTuning.SecondsPerPass,
        SharingTuning.TimelineEpochMoves);

    public double UnitOf(Score score) =>
        score == SharingScores.Cancelled ? 1
        : score == SharingScores.Assignment ? PointsPerPass
        : score == SharingScores.Merit ? SharingScores.MeritOf(Demand.Gamma, PointsPerPass, SharingTuning.SecondsPerPass)
        : Seconds.ToHours(SharingTuning.SecondsPerPass);

    public int TypicalSeconds(Opening opening) => (opening.ShortestSeconds + opening.Window.Seconds) / 2;

    public IFormulation Formulate(PlanVariables plan, int demand) => new SharingFormulation(Demand, plan, demand);

    public DemandMoves CreateMoves(WorkingPlan plan, int demand) => new SharingMoves(this, plan, demand);
}
