using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Papers.LinkQuotas;
using Gsc.Scheduling.Papers.TaskRequests;
using Gsc.Scheduling.Papers.TestCampaigns;
using Gsc.Search.Algorithms;
using Gsc.V1;

namespace Gsc.Scheduling.Papers;

/// <summary>What the paper on one kind of demand adds to the general algorithms.</summary>
/// <param name="Operators">Puts an evolutionary algorithm on the paper's own encoding; null where it has none.</param>
/// <param name="Baselines">Methods that always use an encoding of their own.</param>
internal sealed record Paper(Func<IAlgorithm, IMethod>? Operators, params (string Name, IMethod Method)[] Baselines)
{
    private static readonly OrderedDictionary<Scenario.DemandOneofCase, Paper> ByKind = new()
    {
        [Scenario.DemandOneofCase.TestCampaign] = new(
            algorithm => new PublishedTestMethod(algorithm),
            ("random", new PublishedTestMethod(new RandomSearch())),
            ("aco", new AntColonyMethod())),
        [Scenario.DemandOneofCase.TaskRequests] = new(null, ("weighted-ga", new RequestOrderMethod())),
        [Scenario.DemandOneofCase.LinkQuotas] = new(algorithm => new PublishedQuotaMethod(algorithm)),
    };

    public static IEnumerable<Scenario.DemandOneofCase> KindsWithOperators =>
        ByKind.Keys.Where(kind => ByKind[kind].Operators is not null);

    public static Paper On(Scenario.DemandOneofCase kind) => ByKind.GetValueOrDefault(kind) ?? new(Operators: null);
}
