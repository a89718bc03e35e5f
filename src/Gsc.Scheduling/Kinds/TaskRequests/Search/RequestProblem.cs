using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

internal sealed class RequestProblem(RequestDemand demand, IReadOnlyList<Score> objectives) : IPlanProblem, IWalkable
{
    // One long walk finds more than several short ones, so the islands are few.
    private const int Islands = 2;

    private const int LooksPerEpoch = 60_000;
    private const int MostEpochsOfPatience = 100;

    // In typical requests.
    private const double Hot = 0.2;
    private const double Cold = 0.01;
    private const double Coldest = 1e-4;

    private readonly RequestModel _model = demand.Model;

    public int ObjectiveCount => objectives.Count;

    public SearchDefaults Defaults { get; } = DefaultsFor(demand.Model, objectives.Count);

    public (double Hot, double Cold) Temperatures { get; } = TemperaturesFor(demand.Model);

    /// <summary>Whether any objective depends on how long the pieces are.</summary>
    private bool WeighsTime => objectives.Any(score => score != RequestScores.Profit && score != RequestScores.Scheduled);

    public INeighbourhood CreateNeighbourhood() => new RequestNeighbourhood(_model, objectives);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) =>
        new AnnealingBreeder(this, memory, new AnnealingOptions { IslandDirections = Directions.Compromises(objectives.Count) });

    public bool IsUnbeatable(Individual individual) =>
        Ceilings.AreMet(individual, objectives, demand.CheapBounds(), _model.Table.OldPlan);

    public Link[] Decode(ReadOnlySpan<int> genes)
    {
        // An owner prefers few pieces to many and a long grant to a short one, even where no objective does.
        if (_model.IsFlexible)
        {
            var plan = new RequestNeighbourhood(_model, objectives);
            plan.Load(genes);
            plan.Tidy(mayLengthen: !WeighsTime);
            genes = plan.Snapshot().Genes;
        }

        return _model.Table.LinksOf(OpeningTable.PlacementsOf(genes));
    }

    /// <summary>Cold enough, in the end, to tell the least profit from none.</summary>
    private static (double Hot, double Cold) TemperaturesFor(RequestModel model) =>
        (Hot, Math.Clamp(model.Profits.Min() / model.Profits.Average() / 10, Coldest, Cold));

    private static SearchDefaults DefaultsFor(RequestModel model, int objectiveCount)
    {
        // A move's cost follows the number of openings in which a displaced request looks for a place.
        var looks = model.Open.Select(task => Math.Min(model.Wishes[task].OpeningCount, Fitter.EnoughOpenings));
        var epoch = (long)(LooksPerEpoch / looks.DefaultIfEmpty(1).Average() / (model.IsFlexible ? 2 : 1));
        var patience = Math.Clamp(500L * model.Table.Openings.Length, 20_000, MostEpochsOfPatience * epoch * Islands);
        return new SearchDefaults(Islands, Islands * (objectiveCount == 1 ? 3 : 12), epoch, patience);
    }
}
