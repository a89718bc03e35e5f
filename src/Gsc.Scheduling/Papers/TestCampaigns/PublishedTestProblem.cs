using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>
/// A test campaign as Ollando, Shin, Minardi and Sidiropoulos encode it in "Test schedule generation for acceptance
/// testing of mission-critical satellite systems". A gene is one job's choice of assignment.
/// </summary>
internal sealed class PublishedTestProblem(TestCampaignDemand demand, IReadOnlyList<Score> objectives) : IPlanProblem
{
    public TestCampaignDemand Demand => demand;

    public IReadOnlyList<Score> Objectives => objectives;

    public AssignmentTable Assignments { get; } = new(demand.Model);

    public int ObjectiveCount => objectives.Count;

    public SearchDefaults Defaults { get; init; } =
        new(Islands: 1, Population: 200, EpochEvaluations: 5000, PatienceEvaluations: 50_000);

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new PublishedTestBreeder(this);

    /// <summary>A test in conflict is left out, so that a failed search can name those that found no room.</summary>
    public Link[] Decode(ReadOnlySpan<int> genes) => Assignments.LinksOf(Assignments.WithoutConflicts(genes));
}
