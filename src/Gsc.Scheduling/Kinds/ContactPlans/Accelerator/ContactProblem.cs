using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>A contact plan as a search sees it. The genes are a candidate and an antenna for each contact.</summary>
internal sealed record ContactProblem : IPlanProblem, IDivisible
{
    // With more candidates than this, a run moves each too seldom to regain what heat would melt.
    private const int MostCandidatesToMelt = 100_000;

    // Every member of the population is stored in each checkpoint.
    private const int ContactsOfAHugePlan = 5000;

    // Early in a run the walks favour the satellites whose minimums are dear, which is when the last violations are mended.
    private const double FirstFavour = 3;
    private const double FavouredShareOfRun = 0.35;

    // How much of their weights the long walks give to the contacts. Most users want the most contacts.
    private static readonly double[] ContactShares = [0.9999, 0.25, 0.9999, 0.7];

    public ContactProblem(CandidateTable table, ContactBounds bounds, IReadOnlyList<Score> objectives)
    {
        (Table, Bounds, Objectives, Prices) = (table, bounds, objectives, new SatellitePrices(table));
        Walks = new WalkSettings(
            Directions.Toward(ContactScores.Contacts, objectives, ContactShares) ?? Directions.Compromises(Math.Max(1, objectives.Count)))
        {
            ShortWalkEvaluations = Math.Clamp(bounds.Contacts / 2, 50, 2000),
            ShortestEpochShare = 1,
        };
    }

    public CandidateTable Table { get; }

    public ContactBounds Bounds { get; }

    public SatellitePrices Prices { get; }

    public IReadOnlyList<Score> Objectives { get; }

    public WalkSettings Walks { get; }

    public bool HasHeadStart => true;

    /// <summary>See <see cref="Appraisal.Favour"/>.</summary>
    public double Favour { get; init; }

    public int ObjectiveCount => Objectives.Count;

    public SearchDefaults Defaults
    {
        get
        {
            // A move takes time with the passes that one contact shuts out.
            var crowding = (double)Table.All.Length * Table.LaneCount / Math.Max(1, Bounds.Contacts);
            var microsecondsPerMove = 0.5 + (0.5 * crowding);
            var patience = Math.Min(400.0 * (Table.All.Length + 25), 3e6 / microsecondsPerMove);
            var epoch = Math.Max(Math.Min(60_000 / microsecondsPerMove, patience / 40), Bounds.Contacts / 5.0);
            var population = Bounds.Contacts > ContactsOfAHugePlan ? 12 : 32;
            return new SearchDefaults(Islands: 4, population, (long)epoch, (long)Math.Max(patience, 40 * epoch));
        }
    }

    public (double Hot, double Cold) Temperatures =>
        Table.All.Length > MostCandidatesToMelt ? (0.05, 0.01)
        : Favour > 0 ? (0.45, 0.08)
        : (0.22, 0.055);

    public Link[] Decode(ReadOnlySpan<int> genes) => Table.LinksOf(genes);

    public INeighbourhood CreateNeighbourhood() => new ContactNeighbourhood(this);

    public INeighbourhood CreateNeighbourhood(Region region, double progress)
    {
        var plan = At(progress).CreateNeighbourhood();
        plan.Load(region.Genes);
        return plan;
    }

    public double TemperatureAt(double cooled) => Metropolis.Temperature(At(cooled).Temperatures, cooled);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ShortWalkBreeder(this);

    public HeadStart FindHeadStart(SearchContext context) => new([((IDivisible)this).Join(FirstPlan.Of(Table, Bounds, Prices))], [], []);

    public Individual FindIdeal(IReadOnlyList<ProvenBound> proven) =>
        Ideal.Of(Objectives, [ContactScores.Violations], [.. Bounds.ToMessages(), .. proven]);

    private ContactProblem At(double progress) =>
        this with { Favour = FirstFavour * Math.Max(0, 1 - Math.Pow(progress / FavouredShareOfRun, 2)) };
}
