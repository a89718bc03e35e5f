using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.Search.Algorithms;
using Gsc.V1;

namespace Gsc.Scheduling.Papers.LinkQuotas;

/// <summary>
/// A general algorithm as Petelin, Antoniou and Papa run it in "Multi-objective approaches to ground station
/// scheduling for optimization of communication with satellites" (2021).
/// </summary>
internal sealed class PublishedQuotaMethod(IAlgorithm algorithm) : IMethod
{
    private const int Population = 100;
    private const int WeightedPopulation = 30;

    private static readonly OrderedDictionary<Score, double> Weights = new()
    {
        [QuotaScores.FitAW] = 1.5,
        [QuotaScores.FitTR] = 1,
        [QuotaScores.FitCS] = 0.1,
        [QuotaScores.FitGU] = 0.01,
    };

    public string? Objection(Scenario scenario, Goals goals) =>
        scenario.Pins.Count > 0 || scenario.Baseline is not null
            ? "The published encoding cannot keep pins or an old plan. Use the default operators."
            : null;

    public IReadOnlyList<Score> SoftObjectives(IReadOnlyList<Score> objectives) =>
        [.. objectives.Select(objective => objective.Unqualified).Union(Weights.Keys)];

    public (IPlanProblem, IAlgorithm) Prepare(Network network, SearchSettings settings)
    {
        var all = SoftObjectives(network.Goals.Objectives);
        var (population, published) = algorithm switch
        {
            WeightedGa => (WeightedPopulation, new WeightedGa([.. all.Select(score => Weights.GetValueOrDefault(score))])),
            Nsga3 => (Population, new Nsga3 { ExtremeShare = 0 }),
            _ => (Population, algorithm),
        };
        return (new EventProblem(network.Only<QuotaDemand>(), all, population), published);
    }
}
