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
            var rivals = (double)table.All.Length * table.LaneCount / Math.Max(1, bounds.Contacts);
            return SearchDefaults.ForWalks(
                IsHuge ? tuning.Population.Huge : tuning.Population.Usual,
                tuning.MicrosecondsPerMove.Least + (tuning.MicrosecondsPerMove.PerRival * rivals),
                patienceMoves: tuning.Patience.PerCandidate * (table.All.Length + tuning.Patience.ExtraCandidates),
                leastEpochMoves: bounds.Contacts / 2.0);
        }
    }

    public WalkSettings Walks => field ??= new WalkSettings(
        Directions.Toward(ContactScores.Contacts, objectives, tuning.ContactWeights) ?? Directions.Compromises(objectives.Count))
    {
        MostBreedingIslands = IsHuge ? tuning.HugeBreedingIslands : int.MaxValue,
        ShortWalkEvaluations = Math.Max(tuning.ShortWalk.LeastMoves, bounds.Contacts / tuning.ShortWalk.ContactsPerMove),
        ShortestEpochShare = tuning.ShortestEpochShare,
    };

    public (double Hot, double Cold) Temperatures => tuning.Temperatures;

    private bool IsHuge => bounds.Contacts > tuning.ContactsOfAHugePlan;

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
