using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.DataDownlink.Formulation;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>
/// A downlink on the shared timeline. Each satellite is a subject, with at most one piece in each of its passes.
/// </summary>
internal sealed class DownlinkModel : IDemandModel
{
    private readonly OpeningFinder _finder;
    private readonly int _firstOwnRow;

    public DownlinkModel(DownlinkDemand demand, OpeningFinder finder)
    {
        var (world, terms) = (demand.World, demand.Terms);
        (Demand, _finder, _firstOwnRow) = (demand, finder, finder.AddRows(world.Satellites.Count));
        Openings = [.. demand.Fleet.SelectMany(satellite =>
            demand.OpeningsOf(finder, TermsOf(satellite, Opening.None)).OrderBy(opening => opening.Window.Start))];

        var rateMbps = MeanOf(opening => demand.RateMbpsOf(opening.Satellite, opening.Antennas[0]));
        var mostMegabits = MeanOf(opening => terms.Recorders[opening.Satellite].StorageMegabits);
        MeanSeconds = Math.Max(1, MeanOf(opening => opening.Window.Seconds));
        LongestSeconds = Openings.Select(opening => opening.Window.Seconds).DefaultIfEmpty().Max();
        TypicalMegabits = Math.Min(
            Math.Min(rateMbps * MeanSeconds, mostMegabits), demand.TotalMegabits / Math.Max(1, demand.Fleet.Count()));

        // Regions that share a recorder cannot see each other's changes to it. Only an objective can bear that.
        var isConstrained = terms.Needs.Any(needs => needs.StatesNeed) || double.IsFinite(terms.MostLostMegabits)
            || terms.LeastDeliveredMegabits > 0;
        Tuning = new WalkTuning(DownlinkTuning.Hot, DownlinkTuning.Cold, DownlinkTuning.EpochMoves)
        {
            SharesSubjects = !isConstrained,
        };

        double MeanOf(Func<Opening, double> figureOf) => Openings.Select(figureOf).DefaultIfEmpty().Average();
    }

    public DownlinkDemand Demand { get; }

    /// <summary>Each satellite's are in order of start.</summary>
    public IReadOnlyList<Opening> Openings { get; }

    public IEnumerable<Opening> Committed =>
        Demand.FixedLinks.Select(link => _finder.Commit(link, TermsOf(link.Satellite, Demand.PassOf(link))));

    public int SubjectCount => Demand.Terms.Recorders.Length;

    public WalkTuning Tuning { get; }

    /// <summary>Of its openings, like <see cref="LongestSeconds"/>.</summary>
    public double MeanSeconds { get; }

    public int LongestSeconds { get; }

    /// <summary>What a booking carries, if it has a pass to itself and the data to fill it.</summary>
    public double TypicalMegabits { get; }

    /// <summary>
    /// With n bookings each, evenly spread, data waits for a horizon over 2n. Each booking has a share in that.
    /// </summary>
    public double UnitOf(Score score)
    {
        if (score != DownlinkScores.MeanLatency)
        {
            return score == DownlinkScores.Violations ? 1 : Megabits.ToGigabytes(TypicalMegabits);
        }

        var (world, satellites) = (Demand.World, Math.Max(1, Demand.Fleet.Count()));
        var useful = Openings.CountBy(opening => opening.Satellite).Sum(own => Demand.Terms.Recorders[own.Key] is var recorder
            && recorder.GenerationMbps > 0 ? own.Value : Math.Min(own.Value, recorder.Collects.Length + 1));
        var room = Math.Min(world.Antennas.Count, satellites) * (world.Horizon.LengthSeconds / (2 * MeanSeconds));
        var bookings = Math.Max(satellites, Math.Min(useful, room));
        return world.Horizon.LengthSeconds / (2 * bookings / satellites) / Seconds.PerMinute / bookings;
    }

    public int TypicalSeconds(Opening opening) => (opening.ShortestSeconds + opening.Window.Seconds) / 2;

    /// <summary>A pass takes one booking, so it goes to one region.</summary>
    public int? AnchorOf(Opening opening) => Rows.MiddleOf(Demand.World.Passes[opening.Pass].Window);

    public DemandMoves CreateMoves(WorkingPlan plan, int demand) => new DownlinkMoves(this, plan, demand);

    public IFormulation Formulate(PlanVariables plan, int demand) => new DownlinkFormulation(Demand, plan, demand);

    /// <summary>A row of the satellite's own shows its gaps, where those count.</summary>
    private LinkTerms TermsOf(int satellite, int pass) => new(satellite, Demand.Terms.ShortestSeconds)
    {
        Pass = pass,
        OwnHold = Demand.Terms.Needs[satellite].StatesNeed ? new Hold(_firstOwnRow + satellite, 0, 0) : null,
    };
}
