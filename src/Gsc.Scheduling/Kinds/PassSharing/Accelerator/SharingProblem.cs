using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>Pass sharing as a search sees it. The genes are each pass's candidate, start and end.</summary>
internal sealed class SharingProblem(SharingTable table, IReadOnlyList<Score> objectives) : IPlanProblem, IDivisible
{
    // Every member of the population is stored in each checkpoint.
    private const int PassesOfAHugePlan = 5000;

    // How much of their weights the islands' long walks give to connected time. The first is the usual merit's balance.
    private static readonly double[] ConnectedShares = [0.8, 0.05, 0.995, 0.4];

    public int ObjectiveCount => objectives.Count;

    public SearchDefaults Defaults
    {
        get
        {
            // A move tries every candidate of the few passes that it lifts.
            var microsecondsPerMove = 1.5 + (0.6 * table.Candidates.Length / Math.Max(1, table.Passes.Length));
            var patience = Math.Min(1000.0 * (table.Passes.Length + 10), 3e6 / microsecondsPerMove);
            var epoch = Math.Max(Math.Min(60_000 / microsecondsPerMove, patience / 40), table.Passes.Length);
            var population = table.Passes.Length > PassesOfAHugePlan ? 12 : 24;
            return new SearchDefaults(Islands: 4, population, (long)epoch, (long)Math.Max(patience, 40 * epoch));
        }
    }

    public (double Hot, double Cold) Temperatures => (5, 0.03);

    public Link[] Decode(ReadOnlySpan<int> genes) => table.LinksOf(SharingTable.BookingsOf(genes.ToArray()));

    public INeighbourhood CreateNeighbourhood() => new SharingNeighbourhood(table, objectives);

    public WalkSettings Walks { get; } = new(
        Directions.Toward(SharingScores.ConnectedHours, objectives, ConnectedShares) ?? Directions.Compromises(objectives.Count))
    {
        ShortWalkEvaluations = Math.Max(50, table.Passes.Length),
        ShortestEpochShare = 1,
    };

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ShortWalkBreeder(this);

    /// <summary>Where priorities or preferred antennas break ties, meeting the bounds is not all.</summary>
    public Individual? FindIdeal(IReadOnlyList<ProvenBound> proven) =>
        table.Demand.Notes.Any() ? null : Ideal.Of(objectives, [], table.Demand.CheapBounds);
}
