using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.HeadStarts;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Core.Walking;

/// <summary>Any demands, with their prices and limits, as a search sees them on the shared timeline.</summary>
public sealed class TimelineProblem : IPlanProblem, IDivisible
{
    // One long walk finds more than several short ones, and more islands only pay where there are more cores.
    private const int Islands = 2;
    private const int MostEpochsOfPatience = 100;

    // A front with money on it is long, and its middle matters as much as its ends.
    private const double PricedBreedingShare = 0.25;

    // Where no objective is money, the walks part only for the last of their cooling.
    private const double SharedShare = 0.7;

    private readonly Network _network;
    private readonly GoalScale _scale;
    private readonly Lazy<TimelineDivider> _divider;
    private readonly PackedStart? _headStart;

    public TimelineProblem(Network network)
    {
        var finder = OpeningFinder.For(network);
        Table = new OpeningTable(network.World, [.. network.Demands.Select(demand => demand.CreateModel(finder))], finder);
        (_network, _scale) = (network, new GoalScale(network.Goals, Table));
        _divider = new(() => new TimelineDivider(Table, _scale));

        _headStart = PackedStart.For(Table, _scale);

        // The demands that the objectives are about know best what a step in them is.
        var leading = Table.Models.Where((_, i) => Objectives.Any(score => !score.IsNetworkWide && score.Demand == i)).ToList();
        var tunings = (leading.Count > 0 ? leading : Table.Models).Select(model => model.Tuning).ToList();
        Temperatures = (tunings.Max(tuning => tuning.Hot), tunings.Min(tuning => tuning.Cold));
        Walks = ObjectiveCount > 1 && Objectives.Any(score => score.IsNetworkWide)
            ? new WalkSettings(PricedDirections()) { BreedingShare = PricedBreedingShare }
            : new WalkSettings(Directions.Compromises(ObjectiveCount)[..ObjectiveCount]) { SharedShare = SharedShare };

        // An epoch must outweigh loading the plan.
        var epoch = Math.Max(Table.Models.Min(model => model.Tuning.EpochMoves), Table.Openings.Length / 4);
        var patience = Math.Clamp(1000L * Table.Openings.Length, 40_000, MostEpochsOfPatience * epoch * Islands);
        Defaults = new SearchDefaults(Islands, Islands * (ObjectiveCount == 1 ? 3 : 12), epoch, patience);
    }

    public OpeningTable Table { get; }

    public int ObjectiveCount => Objectives.Count;

    public SearchDefaults Defaults { get; }

    public (double Hot, double Cold) Temperatures { get; }

    public WalkSettings Walks { get; }

    private IReadOnlyList<Score> Objectives => _network.Goals.Objectives;

    public bool HasHeadStart => _headStart is not null;

    public HeadStart FindHeadStart(SearchContext context) => _headStart!.Find(context);

    public double TemperatureAt(double cooled) => Metropolis.Temperature(
        HasHeadStart ? Temperatures with { Hot = PackingTuning.HeatShare * Temperatures.Hot } : Temperatures, cooled);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ShortWalkBreeder(this);

    public INeighbourhood CreateNeighbourhood() => new TimelineWalk(Table, _scale);

    /// <summary>
    /// No region can close a site that others use, so where that matters, every other epoch leaves the plan whole.
    /// </summary>
    public Division Divide(int[] genes, int mostRegions, byte[] guidance, Rng random) =>
        mostRegions == 1 || (_scale.WeighsSites && random.Chance(0.5))
            ? Division.Whole(genes, context: [])
            : _divider.Value.Divide(genes, mostRegions, random);

    public INeighbourhood CreateNeighbourhood(Region region)
    {
        var (table, regions) = region.Context.Length == 0 ? (Table, 1) : _divider.Value.TableOf(region);
        var walk = new TimelineWalk(table, _scale, regions, mayTour: true);
        walk.Load(region.Genes);
        return walk;
    }

    public Individual FindIdeal(IReadOnlyList<ProvenBound> proven) => Ideal.Of(
        Objectives,
        _network.Scores.Where(score => score.Leads),
        [.. _network.CheapBounds, .. proven, new(Commitments.Changed.Name, Table.OldPlan.FewestChanged, "")]);

    public Link[] Decode(ReadOnlySpan<int> genes)
    {
        var walk = new TimelineWalk(Table, _scale);
        walk.Load(genes);
        walk.Tidy([.. _network.Goals.Pursued]);
        return Table.LinksOf(PlanGenes.Read(walk.Snapshot().Genes));
    }

    /// <summary>A plan that keeps the rules, as an individual.</summary>
    public Individual Encode(IEnumerable<Link> links) => ((IDivisible)this).Join(PlanGenes.Of(Table.PlacementsOf(links)));

    /// <summary>The cheap end comes twice, since it is hardest to reach and most often the one to recommend.</summary>
    private double[][] PricedDirections()
    {
        const double Only = 500;
        const double Mostly = 3;
        var (all, money) = (Enumerable.Range(0, ObjectiveCount), Objectives.ToList().FindIndex(score => score.IsNetworkWide));
        return
        [
            Favouring(money, Only),
            Favouring(0, 1),
            Favouring(money, Only),
            .. all.Where(i => i != money).Select(i => Favouring(i, Only)),
            .. all.Select(i => Favouring(i, Mostly)),
        ];

        double[] Favouring(int objective, double times) => Directions.Favouring(objective, times, ObjectiveCount);
    }
}
