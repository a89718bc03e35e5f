using Google.Protobuf;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Walking;
using Gsc.Scheduling.Planning.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Reads the plans and conclusions in a checkpoint of format version 1, whose scenario has a single demand.</summary>
internal sealed class Version1Reader(Network network, IPlanProblem problem) : IVersion1Reader
{
    // A solver's plan had no demand among the numbers of each link.
    private const int GenesPerLink = 5;

    public Individual Upgrade(Individual stored)
    {
        switch (problem)
        {
            case PlainLinks plain:
                return plain.Encode([.. stored.Genes.Chunk(GenesPerLink).Select(n => new Link(n[0], n[1], n[2], n[3], n[4]))]);
            case TimelineProblem timeline:
                return timeline.Encode(network.Demands[0].DecodeVersion1(stored.Genes));
            case IWalkable accelerator:
                var plan = accelerator.CreateNeighbourhood();
                plan.Load(stored.Genes);
                return plan.Snapshot();
            default:
                // The papers' own methods have the genes and the scores that they had.
                return stored;
        }
    }

    public Conclusion ReadConclusion(byte[] stored)
    {
        var result = Result.Parser.ParseFrom(stored);
        return new Conclusion(
            [.. result.Bounds.Select(bound => new ProvenBound(bound.Score, bound.Value, bound.Method))],
            result.Infeasibility?.ToByteArray() ?? []);
    }
}
