using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Pricing;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Regions;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>
/// A contact plan as a search sees it. The genes are a candidate and an antenna for each contact, in order of satellite and
/// then time.
/// </summary>
internal sealed class ContactProblem(
    CandidateTable table, ContactBounds bounds, IReadOnlyList<Score> objectives, ContactTuning tuning)
    : IPlanProblem, IDivisible
{
    // Every member of the population is stored in each checkpoint.
    private const int ContactsOfAHugePlan = 5000;

    public CandidateTable Table => table;

    public ContactBounds Bounds => bounds;

    public IReadOnlyList<Score> Objectives => objectives;

    public ContactTuning Tuning => tuning;

    public int ObjectiveCount => objectives.Count;

    public bool HasHeadStart => true;

    /// <summary>An epoch has one in so many of the candidates that are not promising.</summary>
    public int UnpromisingStride => table.All.Length <= tuning.FewCandidates ? 1 : tuning.UnpromisingStride;

    public SearchDefaults Defaults
    {
        get
        {
            // A move takes time with the passes that one contact shuts out.
            var crowding = (double)table.All.Length * table.LaneCount / Math.Max(1, bounds.Contacts);
            var microsecondsPerMove = 0.5 + (0.5 * crowding);
            var patience = Math.Min(400.0 * (table.All.Length + 25), 3e6 / microsecondsPerMove);
            var epoch = Math.Max(Math.Min(60_000 / microsecondsPerMove, patience / 40), bounds.Contacts / 2.0);
            return new SearchDefaults(
                Islands: 4, Population: IsHuge ? 12 : 32, (long)epoch, (long)Math.Max(patience, 40 * epoch));
        }
    }

    public WalkSettings Walks => field ??= new WalkSettings(
        Directions.Toward(ContactScores.Contacts, objectives, tuning.ContactWeights) ?? Directions.Compromises(objectives.Count))
    {
        MostBreedingIslands = IsHuge ? 2 : int.MaxValue,
        ShortWalkEvaluations = Math.Max(50, bounds.Contacts / 4),
        ShortestEpochShare = 0.25,
    };

    public (double Hot, double Cold) Temperatures => tuning.Temperatures;

    private bool IsHuge => bounds.Contacts > ContactsOfAHugePlan;

    public double TemperatureAt(double cooled) => Metropolis.Temperature(tuning.PolishTemperatures, cooled);

    public Link[] Decode(ReadOnlySpan<int> genes) => table.LinksOf(genes);

    public HeadStart FindHeadStart(SearchContext context) => new RelaxedStart(this, context).Find();

    public Division Divide(int[] genes, int mostRegions, byte[] guidance, Rng random) =>
        new PlanDivider(this, genes, mostRegions, new Guidance(table, guidance), random).Divide();

    public INeighbourhood CreateNeighbourhood() => new ContactNeighbourhood(this, table);

    public INeighbourhood CreateNeighbourhood(Region region)
    {
        var part = new RegionTable(table, region);
        var neighbourhood = new ContactNeighbourhood(this, part.Table);
        neighbourhood.Load(part.Genes);
        return neighbourhood;
    }

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ShortWalkBreeder(this);

    public Individual? FindIdeal(IReadOnlyList<ProvenBound> proven) =>
        Ideal.Of(objectives, [ContactScores.Violations], [.. bounds.ToProven(), .. proven]);
}
