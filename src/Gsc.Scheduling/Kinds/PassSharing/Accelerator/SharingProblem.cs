using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>Pass sharing as a search sees it. The genes are each pass's candidate, start and end.</summary>
internal sealed class SharingProblem(SharingTable table, IReadOnlyList<Score> objectives) : IPlanProblem, IDivisible
{
    public int ObjectiveCount => objectives.Count;

    public SearchDefaults Defaults
    {
        get
        {
            var passes = table.Passes.Length;
            return SearchDefaults.ForWalks(
                passes > SharingTuning.PassesOfAHugePlan ? SharingTuning.HugePopulation : SharingTuning.Population,
                SharingTuning.MicrosecondsPerMove
                    + (SharingTuning.MicrosecondsPerCandidate * table.Candidates.Length / Math.Max(1, passes)),
                patienceMoves: SharingTuning.PatiencePerPass * (passes + SharingTuning.PatienceExtraPasses),
                leastEpochMoves: passes);
        }
    }

    public (double Hot, double Cold) Temperatures => (SharingTuning.Hot, SharingTuning.Cold);

    public Link[] Decode(ReadOnlySpan<int> genes) => table.LinksOf(genes.ToArray());

    public INeighbourhood CreateNeighbourhood() => new SharingNeighbourhood(table, objectives);

    public WalkSettings Walks { get; } = new(
        Directions.Toward(SharingScores.ConnectedHours, objectives, SharingTuning.ConnectedWeights)
            ?? Directions.Compromises(objectives.Count))
    {
        ShortWalkEvaluations = Math.Max(SharingTuning.ShortestWalk, table.Passes.Length),
        ShortestEpochShare = 1,
    };

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ShortWalkBreeder(this);

    /// <summary>Where priorities or preferred antennas break ties, meeting the bounds is not all.</summary>
    public Individual? FindIdeal(IReadOnlyList<ProvenBound> proven) =>
        table.Demand.Notes.Any() ? null : Ideal.Of(objectives, [], table.Demand.CheapBounds);
}
