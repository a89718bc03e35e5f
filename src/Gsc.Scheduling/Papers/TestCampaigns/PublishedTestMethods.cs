using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Search.Algorithms;
using Gsc.V1;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>A general algorithm on the operators of Ollando et al.</summary>
internal sealed class PublishedTestMethod(IAlgorithm algorithm) : IMethod
{
    public (IPlanProblem, IAlgorithm) Prepare(Network network, SearchSettings settings) => (
        new PublishedTestProblem(network.Only<TestCampaignDemand>(), network.Goals.OwnObjectives),
        algorithm is Nsga3 ? new Nsga3 { ExtremeShare = 0, MembersPerDirection = 2 } : algorithm);
}

internal sealed class AntColonyMethod : IMethod
{
    public (IPlanProblem, IAlgorithm) Prepare(Network network, SearchSettings settings)
    {
        // An ant scores hundreds of partial plans, and the trails need dozens of rounds.
        var problem = new PublishedTestProblem(network.Only<TestCampaignDemand>(), network.Goals.OwnObjectives)
        {
            Defaults = new(Islands: 1, Population: 1, EpochEvaluations: 50_000, PatienceEvaluations: 1_000_000),
        };
        return (problem, new AntColony(problem));
    }
}
