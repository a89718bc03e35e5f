using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>A test campaign as a search sees it. The genes are two for each job: its candidate, or -1, and its start.</summary>
internal sealed class TestCampaignProblem(TestCampaignDemand demand, IReadOnlyList<Score> objectives) : IPlanProblem, IWalkable
{
    private readonly int _jobs = demand.Model.Jobs.Length;

    public TestCampaignDemand Demand => demand;

    public IReadOnlyList<Score> Objectives => objectives;

    public Measure[] Measures { get; } = [.. objectives.Select(TestScores.MeasureOf)];

    public int ObjectiveCount => objectives.Count;

    public int GeneCount => 2 * _jobs;

    public SearchDefaults Defaults
    {
        get
        {
            var cap = Math.Max(TestTuning.LeastPatienceCap, TestTuning.MostPatienceJobMoves / _jobs);
            var haste = demand.World.Commitments.Previous.Count > 0 ? TestTuning.ReplanHaste : 1;
            var patience = Math.Min(TestTuning.PatiencePerJob * _jobs, cap) / haste;
            return new SearchDefaults(TestTuning.Islands, TestTuning.Population, TestTuning.EpochMoves, patience);
        }
    }

    public (double Hot, double Cold) Temperatures
    {
        get
        {
            var jobs = Math.Max(TestTuning.FewestJobs, _jobs);
            return (TestTuning.HotTimesJobs / jobs, TestTuning.ColdTimesJobs / jobs);
        }
    }

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new TestBreeder(this, memory);

    public INeighbourhood CreateNeighbourhood() => new TestNeighbourhood(this);

    public Link[] Decode(ReadOnlySpan<int> genes)
    {
        var links = new List<Link>(_jobs);
        for (var job = 0; job < _jobs; job++)
        {
            if (genes[2 * job] >= 0)
            {
                links.Add(demand.Model.Jobs[job].LinkAt(genes[2 * job], genes[(2 * job) + 1]));
            }
        }

        return [.. links];
    }

    public Individual FindIdeal(IReadOnlyList<ProvenBound> proven) =>
        new([], [.. objectives.Select(score => Math.Round(score.Minimised(BestPossible(score)), 9))]);

    private double BestPossible(Score score) => TestScores.MeasureOf(score) switch
    {
        Measure.FitUse or Measure.FitFrag => 1,
        Measure.FitCost => demand.FitCost(demand.Limits.LeastCost),
        Measure.Cost => demand.Limits.LeastCost,
        Measure.Slots => demand.Limits.LeastSlots,
        Measure.SpanHours => Seconds.ToHours(demand.Limits.LeastSpanSeconds),
        _ => 0,
    };
}
