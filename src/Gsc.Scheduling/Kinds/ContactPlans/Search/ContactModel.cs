using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.HeadStarts;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Relaxations;

namespace Gsc.Scheduling.Kinds.ContactPlans.Search;

/// <summary>
/// A contact plan on the shared timeline. Each satellite is a subject, and a contact is an opening that must be filled. A row
/// of the satellite's own keeps its least gap.
/// </summary>
internal sealed class ContactModel : IDemandModel, IPackable
{
    private readonly OpeningFinder _finder;
    private readonly int _firstOwnRow;

    public ContactModel(ContactDemand demand, OpeningFinder finder)
    {
        var world = demand.World;
        (Demand, _finder, _firstOwnRow) = (demand, finder, finder.AddRows(world.Satellites.Count));
        Openings =
        [
            .. from satellite in Enumerable.Range(0, world.Satellites.Count)
               where demand.Limits[satellite].MaxPerDay > 0
               from position in world.Passes.PositionsOf(satellite).OrderBy(position => world.Passes[position].Start)
               let pass = world.Passes[position]
               where demand.Limits[satellite].Admits(pass)
               from antenna in world.Sites[pass.Site].Antennas
               where world.CanServe(antenna, satellite)
               from opening in finder.Find(satellite, antenna, pass.Window, TermsOf(satellite, position, pass.Window.Seconds))
               select opening,
        ];
    }

    public ContactDemand Demand { get; }

    /// <summary>Each satellite's are in order of start.</summary>
    public IReadOnlyList<Opening> Openings { get; }

    public IEnumerable<Opening> Committed =>
        Demand.FixedLinks.Select(
            link => _finder.Commit(link, TermsOf(link.Satellite, Demand.World.PassAround(link), link.Seconds)));

    public int SubjectCount => Demand.Limits.Length;

    public WalkTuning Tuning => field ??= new(
        Demand.World.HasFees ? ContactMoveTuning.HotWithFees : ContactMoveTuning.Hot,
        ContactMoveTuning.Cold,
        ContactMoveTuning.EpochMoves);

    public int OwnRowOf(int satellite) => _firstOwnRow + satellite;

    public double UnitOf(Score score) =>
        score == ContactScores.MeanPeakElevation ? ContactScores.ElevationRangeDeg / Math.Max(1, Demand.Bounds.Contacts)
        : score == ContactScores.Robustness ? 1.0 / Math.Max(1, Demand.Bounds.Contacts)
        : 1;

    /// <summary>A group is one day of one satellite. A choice knows nothing of greatest gaps.</summary>
    public PackingTerms? PackingFor(Score? objective)
    {
        if (objective is not null && objective != ContactScores.Contacts)
        {
            return null;
        }

        var days = Days.WholeIn(Demand.World.Horizon) + 1;
        var booked = Demand.FixedLinks.CountBy(link => (link.Satellite, Days.Of(link.Start))).ToDictionary();
        var groups =
            from satellite in Demand.Limits.Index()
            from day in Enumerable.Range(0, days)
            let had = booked.GetValueOrDefault((satellite.Index, day))
            let needed = day < days - 1 ? satellite.Item.MostNeededPerDay : 0
            select new RowLimits(Math.Max(0, needed - had), Math.Max(0, satellite.Item.MaxPerDay - had));
        return new PackingTerms(
            _ => objective is null ? 0 : 1, opening => (opening.Satellite * days) + Days.Of(opening.Window.Start), [.. groups]);
    }

    public IFormulation Formulate(PlanVariables plan, int demand) => new ContactFormulation(Demand, plan, demand);

    public DemandMoves CreateMoves(WorkingPlan plan, int demand) => new ContactMoves(this, plan, demand);

    private LinkTerms TermsOf(int satellite, int pass, int seconds) =>
        new(satellite, seconds)
        {
            Pass = pass,
            OwnHold = new Hold(OwnRowOf(satellite), 0, Demand.Limits[satellite].MinGapSeconds),
        };
}
