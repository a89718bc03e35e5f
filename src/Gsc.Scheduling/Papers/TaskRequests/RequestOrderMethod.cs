using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.Search.Algorithms;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Papers.TaskRequests;

/// <summary>
/// The basic genetic algorithm against which Ou et al. (2023) measure their method. They do not give its encoding, so
/// this is the usual one for range scheduling: the genes are an order in which the greedy scheduler takes the requests.
/// </summary>
internal sealed class RequestOrderMethod : IMethod
{
    public (IPlanProblem, IAlgorithm) Prepare(Network network, SearchSettings settings) =>
        (new OrderProblem(network.Only<RequestDemand>().Model, network.Goals.OwnObjectives), new WeightedGa());

    private sealed class OrderProblem(RequestModel model, IReadOnlyList<Score> objectives) : IPlanProblem
    {
        public int ObjectiveCount => objectives.Count;

        // Each evaluation places every request.
        public SearchDefaults Defaults { get; } = new(
            Islands: 1,
            Population: 50,
            EpochEvaluations: 1 + (500_000 / (model.Open.Length + 100)),
            PatienceEvaluations: 1 + (5_000_000 / (model.Open.Length + 100)));

        public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new OrderBreeder(model, objectives);

        public Link[] Decode(ReadOnlySpan<int> genes)
        {
            var scheduler = new GreedyScheduler(model);
            scheduler.PlaceAll(genes);
            return scheduler.Links();
        }
    }
}
