using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.HeadStarts;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Search;

/// <summary>
/// A test campaign on the shared timeline. Each test on each satellite is a subject, with one piece of a set length.
/// </summary>
internal sealed class TestModel : IDemandModel, IPackable
{
    private readonly OpeningFinder _finder;

    public TestModel(TestCampaignDemand demand, OpeningFinder finder)
    {
        (Demand, _finder) = (demand, finder);
        Openings =
        [
            .. from position in demand.Model.FreeJobs
               let job = demand.Model.Jobs[position]
               from candidate in job.Candidates
               let terms = new LinkTerms(position, candidate.Seconds) { Task = job.Test }
               from opening in finder.Find(job.Satellite, candidate.Antenna, candidate.Reach, terms)
               select opening,
        ];
        Tuning = new WalkTuning(TestTuning.TimelineHot, TestTuning.TimelineCold, TestTuning.TimelineEpochMoves)
        {
            IsDivisible = demand.Procedures.All(test => test.After.Length == 0),
        };
    }

    public TestCampaignDemand Demand { get; }

    public IReadOnlyList<Opening> Openings { get; }

    public IEnumerable<Opening> Committed =>
        from job in Demand.Model.Jobs.Index()
        where job.Item.Commitment is not null
        select _finder.Commit(job.Item.Commitment!.Value, new LinkTerms(job.Index));

    public int SubjectCount => Demand.Model.Jobs.Length;

    public WalkTuning Tuning { get; }

    /// <summary>A typical booking is one job's share of a plan that is as short and as cheap as can be.</summary>
    public double UnitOf(Score score)
    {
        var (model, limits, jobs) = (Demand.Model, Demand.Limits, Math.Max(1, Demand.Model.Jobs.Length));
        var spanSeconds = Math.Max(limits.LeastSpanSeconds, model.TypicalSeconds);
        var meanWeight = model.Jobs.Select(job => job.Procedure.Weight).DefaultIfEmpty().Average();
        return TestScores.MeasureOf(score) switch
        {
            Measure.FitUse => Math.Min(1, (double)model.TypicalSeconds * jobs / model.Antennas.Length / spanSeconds) / jobs,
            Measure.FitFrag => 1.0 / jobs,
            Measure.FitCost => Math.Max(limits.LeastCost, Demand.CostRange.Max / jobs) / jobs
                / (Demand.CostRange.Max - Demand.CostRange.Min),
            Measure.SpanHours => Seconds.ToHours(spanSeconds) / jobs,
            Measure.Lateness => meanWeight * Seconds.ToHours(model.TypicalSeconds),
            _ => meanWeight,
        };
    }

    /// <summary>A choice knows nothing of the order of tests.</summary>
    public PackingTerms? PackingFor(Score? objective) => objective is not null || !Tuning.IsDivisible
        ? null
        : new PackingTerms(
            _ => 0,
            opening => opening.Subject,
            [.. Demand.Model.Jobs.Select(job => new RowLimits(job.IsOptional ? 0 : 1, 1))]);

    public IFormulation Formulate(PlanVariables plan, int demand) => new TestFormulation(Demand, plan, demand);

    public DemandMoves CreateMoves(WorkingPlan plan, int demand) => new TestMoves(Demand, plan, demand);
}
