using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Scheduling.Kinds.TestCampaigns.Rules;
using Gsc.Scheduling.Kinds.TestCampaigns.Search;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>A compiled test campaign, and its scores in plain code.</summary>
internal sealed class TestCampaignDemand : Demand
{
    private readonly bool _isRangeDerived;

    public TestCampaignDemand(World world, IReadOnlyList<Procedure> procedures, CostRange? costRange)
        : base(world)
    {
        Procedures = procedures;
        Model = new CampaignModel(world, procedures, Pins);
        _isRangeDerived = costRange is null;
        CostRange = costRange ?? Limits.DeriveCostRange();
    }

    public IReadOnlyList<Procedure> Procedures { get; }

    public CampaignModel Model { get; }

    public CampaignLimits Limits => Model.Limits;

    public CostRange CostRange { get; }

    public override IEnumerable<string> Notes => _isRangeDerived
        ? [$"With no costRange, fitcost runs from 1 at a cost of {CostRange.Min} to 0 at a cost of {CostRange.Max}."]
        : [];

    /// <summary>A test that may lie anywhere is tried minute by minute.</summary>
    public override IEnumerable<IEnumerable<Link>> RequiredChoices => Model.Jobs
        .Where(job => job is { IsLocked: false, IsOptional: false })
        .Select(job =>
            from candidate in job.Candidates.Index()
            from minute in Enumerable.Range(0, 2 + ((candidate.Item.LastStart - candidate.Item.FirstStart) / Seconds.PerMinute))
            let start = Math.Min(candidate.Item.LastStart, candidate.Item.FirstStart + (minute * Seconds.PerMinute))
            select job.LinkAt(candidate.Index, start));

    public static double FitFrag(int slots, int bookings) => Math.Clamp(1 - ((slots - 1.0) / Math.Max(1, bookings - 1)), 0, 1);

    public double FitCost(double cost) => Math.Clamp((CostRange.Max - cost) / (CostRange.Max - CostRange.Min), 0, 1);

    public override IEnumerable<string> NeedsOf(Link link) => Procedures[link.Task].Needs;

    public override bool AreOutOfOrder(Link a, Link b) =>
        a.Start < b.Start ? Procedures[a.Task].After.Contains(b.Task) : Procedures[b.Task].After.Contains(a.Task);

    public override void Check(IReadOnlyList<Link> links, Breaches breaches) =>
        new TestRules(World, Procedures, breaches).Check(links);

    public override IEnumerable<(Score, double)> Score(IReadOnlyList<Link> links)
    {
        var bill = new Bill(World, links, Occupation);
        var spanSeconds = links.Count == 0 ? 0 : links.Max(link => link.End) - links[0].Start;
        var workSeconds = links.Sum(link => (double)link.Seconds)
            + links.CountBy(link => link.Antenna).Sum(row => (row.Value - 1.0) * World.Antennas[row.Key].TurnaroundSeconds);

        var skipped = TestRules.Unbooked(Procedures, links).Select(run => Procedures[run.Test]).Where(test => test.IsOptional);
        return
        [
            (TestScores.FitUse, spanSeconds <= 0 ? 0 : workSeconds / World.Antennas.Count / spanSeconds),
            (TestScores.FitFrag, FitFrag(bill.Slots.Count, links.Count)),
            (TestScores.FitCost, FitCost(bill.Cost)),
            (TestScores.SpanHours, Seconds.ToHours(spanSeconds)),
            (TestScores.Lateness, links.Sum(link => Procedures[link.Task].LatenessAt(link.End))),

            (TestScores.Skipped, skipped.Sum(test => test.Weight)),
        ];
    }

    public override IEnumerable<Omission> Omissions(IReadOnlyList<Link> links, Rivals rivals) =>
        new Diagnosis(Model, rivals).Omissions(links);

    /// <summary>Tests done come first, then tests on time, then the product of the three fitnesses.</summary>
    public override double[] Merit(Func<Score, double> valueOf) =>
    [
        -valueOf(TestScores.Skipped),
        -valueOf(TestScores.Lateness),
        valueOf(TestScores.FitUse) * valueOf(TestScores.FitFrag) * valueOf(TestScores.FitCost),
    ];

    public override Infeasibility? FindObstacle() => new Diagnosis(Model).FindObstacle();

    public override bool MayBeMended(Breach breach) => breach.Rule == TestRules.Missing;

    public override Infeasibility Explain(IReadOnlyList<Link> attempt, Rivals rivals) =>
        new Diagnosis(Model, rivals).Explain(attempt);

    public override IDemandModel CreateModel(OpeningFinder finder) => new TestModel(this, finder);

    public override IPlanProblem? CreateAccelerator(IReadOnlyList<Score> objectives) => new TestCampaignProblem(this, objectives);

    protected override IEnumerable<PinPlace> PlacesOf(Link pin) =>
        new TestCandidateFinder(World, Procedures[pin.Task], pin.Satellite).Find()
        .Select(candidate => new PinPlace([candidate.Antenna], candidate.Reach, candidate.Seconds, candidate.Seconds));

    protected override IEnumerable<ProvenBound> FindCheapBounds() =>
    [
        new ProvenBound(NetworkScores.Cost.Name, Limits.LeastCost, "the shortest bookings at the lowest prices"),
        new ProvenBound(NetworkScores.Slots.Name, Limits.LeastSlots, "a booking needs a slot"),
        new ProvenBound(
            TestScores.SpanHours.Name,
            Seconds.ToHours(Limits.LeastSpanSeconds),
            "the shortest stretch that has room for all tests, and a pass for each"),
    ];
}
