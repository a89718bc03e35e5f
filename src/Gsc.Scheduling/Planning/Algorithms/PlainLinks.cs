using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>A solver's view of a scenario: the genes are the links themselves, and the checker scores them.</summary>
internal sealed class PlainLinks(Network network) : IPlanProblem
{
    public int ObjectiveCount => network.Goals.Objectives.Count;

    public SearchDefaults Defaults { get; } = new(Islands: 1, Population: 1, EpochEvaluations: 1, PatienceEvaluations: 1);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => throw new NotSupportedException("A solver breeds nothing.");

    public Link[] Decode(ReadOnlySpan<int> genes) => MemoryMarshal.Cast<int, Link>(genes).ToArray();

    public Individual Encode(Link[] links)
    {
        var plan = PlanChecker.Check(network, links);
        var genes = MemoryMarshal.Cast<Link, int>(plan.Links.AsSpan()).ToArray();
        return new Individual(genes, plan.Minimised(network.Goals.Objectives), plan.Standing);
    }
}
