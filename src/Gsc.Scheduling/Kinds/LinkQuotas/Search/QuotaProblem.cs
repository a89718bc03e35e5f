using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

internal sealed class QuotaProblem(QuotaDemand demand, IReadOnlyList<Score> objectives) : IPlanProblem, IWalkable
{
    // One long walk finds more than several short ones, so the islands are few.
    private const int Islands = 2;
    private const int EpochEvaluations = 10_000;

    // Shares of what the shortest link takes, and of what a quota is worth.
    private const double LinkHeat = 0.2;
    private const double QuotaHeat = 0.03;
    private const double Cold = 1;
    private const double NearlyAll = 0.95;

    private readonly QuotaModel _model = demand.Model;

    public int ObjectiveCount => objectives.Count;

    public SearchDefaults Defaults { get; } = new(
        Islands,
        Population: Islands * 6,
        EpochEvaluations,
        PatienceEvaluations: Math.Clamp(1000L * demand.Model.Table.Openings.Length, 60_000, 100 * EpochEvaluations));

    public (double Hot, double Cold) Temperatures { get; } = TemperaturesFor(demand.Model);

    public INeighbourhood CreateNeighbourhood() => new QuotaNeighbourhood(demand, objectives);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) =>
        new AnnealingBreeder(this, memory, new AnnealingOptions { IslandDirections = Directions.Compromises(objectives.Count) });

    public bool IsUnbeatable(Individual individual) =>
        Ceilings.AreMet(individual, objectives, demand.CheapBounds(), _model.Table.OldPlan);

    public Link[] Decode(ReadOnlySpan<int> genes) => _model.Table.LinksOf(OpeningTable.PlacementsOf(genes));

    /// <summary>
    /// Where a sweep meets nearly every quota, the walk only has to mend its links. Where quotas compete, it has to be hot
    /// enough to give one up for another.
    /// </summary>
    private static (double Hot, double Cold) TemperaturesFor(QuotaModel model)
    {
        var moves = new QuotaMoves(model);
        moves.Begin(new Rng(0));
        var quotasCompete = moves.Ledger.Met < NearlyAll * model.Quotas.Length;
        var forLinks = LinkHeat * model.LeastHeldSeconds;
        return (Math.Max(Cold, Math.Max(forLinks, quotasCompete ? QuotaHeat * QuotaNeighbourhood.QuotaWorth(model) : 0)), Cold);
    }
}
