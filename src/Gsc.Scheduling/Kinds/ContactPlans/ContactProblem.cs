using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Scheduling.Kinds.ContactPlans.Search;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans;

/// <summary>A contact plan as a search sees it. The genes are a candidate and an antenna for each contact.</summary>
internal sealed record ContactProblem : IPlanProblem, IWalkable
{
    // With more candidates than this, a run moves each too seldom to regain what heat would melt.
    private const int MostCandidatesToMelt = 100_000;

    // Every member of the population is stored in each checkpoint.
    private const int ContactsOfAHugePlan = 5000;

    private readonly Lazy<int[]> _headStart;

    public ContactProblem(CandidateTable table, ContactBounds bounds, IReadOnlyList<Score> objectives)
    {
        (Table, Bounds, Objectives, Prices) = (table, bounds, objectives, new SatellitePrices(table));
        _headStart = new(() => HeadStart.Of(table, bounds, Prices));
    }

    public CandidateTable Table { get; }

    public ContactBounds Bounds { get; }

    public SatellitePrices Prices { get; }

    public IReadOnlyList<Score> Objectives { get; }

    /// <summary>Whether walks start from the <see cref="HeadStart"/>, and not from one of the paper's constructions.</summary>
    public bool TakesHeadStart { get; init; }

    /// <summary>See <see cref="Appraisal.Favour"/>.</summary>
    public double Favour { get; init; }

    public int[] HeadStartGenes => _headStart.Value;

    public int ObjectiveCount => Objectives.Count;

    public SearchDefaults Defaults
    {
        get
        {
            // A move takes time with the passes that one contact shuts out, and robustness counts their satellites again.
            var crowding = (double)Table.All.Length * Table.LaneCount / Math.Max(1, Bounds.Contacts);
            var microsecondsPerMove = (0.5 + (0.5 * crowding)) * (Objectives.Contains(ContactScores.Robustness) ? 10 : 1);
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

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ContactBreeder(this, memory.ToArray());

    public bool IsUnbeatable(Individual individual) =>
        Objectives is [var only] && only == ContactScores.Contacts
        && individual.Concession == 0 && -individual.Objectives[0] == Bounds.Contacts;
}
