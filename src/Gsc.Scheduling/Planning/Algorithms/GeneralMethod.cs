using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Algorithms;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>
/// A general algorithm on the product's own operators: a kind's accelerator if it can serve, or the timeline's.
/// </summary>
internal sealed class GeneralMethod(IAlgorithm algorithm) : IMethod
{
    public (IPlanProblem, IAlgorithm) Prepare(Network network, SearchSettings settings)
    {
        var accelerator = network.Goals.SuitOwnMethods ? network.Demands[0].CreateAccelerator(network.Goals.OwnObjectives) : null;
        return (accelerator ?? new TimelineProblem(network), algorithm);
    }
}
