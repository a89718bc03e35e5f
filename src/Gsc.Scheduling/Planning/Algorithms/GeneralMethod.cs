using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Algorithms;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>A general algorithm on the kind's own operators.</summary>
internal sealed class GeneralMethod(IAlgorithm algorithm) : IMethod
{
    public (IPlanProblem, IAlgorithm) Prepare(Demand demand, IReadOnlyList<Score> objectives, SearchSettings settings) =>
        (demand.CreateProblem(objectives), algorithm);
}
