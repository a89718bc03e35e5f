using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Answers;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Scheduling.Kinds.TestCampaigns.Rules;
using Gsc.Scheduling.Kinds.TestCampaigns.Search;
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
        Model = new CampaignModel(world, procedures);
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

    public static double FitFrag(int slots, int bookings) => Math.Clamp(1 - ((slots - 1.0) / Math.Max(1, bookings - 1)), 0, 1);

    public double FitCost(double cost) => Math.Clamp((CostRange.Max - cost) / (CostRange.Max - CostRange.Min), 0, 1);

    public override IEnumerable<string> NeedsOf(Link link) => Procedures[link.Task].Needs;

    public override void Check(IReadOnlyList<Link> links, Breaches breaches) =>
        new TestRules(World, Procedures, breaches).Check(links);

    public override IEnumerable<(Score, double)> Score(IReadOnlyList<Link> links)
    {
        var slots = Reservations.Of(World, links);
        var cost = slots.Sum(slot => slot.Cost);
        var spanSeconds = links.Count == 0 ? 0 : links.Max(link => link.End) - links[0].Start;
        var workSeconds = links.Sum(link => (double)link.Seconds)
            + links.CountBy(link => link.Antenna).Sum(row => (row.Value - 1.0) * World.Antennas[row.Key].TurnaroundSeconds);
        var expectedFaults = slots.Sum(slot => World.Antennas[slot.Antenna].ExpectedFaults(slot.Window.Seconds, startUps: 1));
        var skipped = TestRules.Unbooked(Procedures, links).Select(run => Procedures[run.Test]).Where(test => test.IsOptional);
        return
        [
            (TestScores.FitUse, spanSeconds <= 0 ? 0 : workSeconds / World.Antennas.Count / spanSeconds),
            (TestScores.FitFrag, FitFrag(slots.Count, links.Count)),
            (TestScores.FitCost, FitCost(cost)),
            (TestScores.Cost, cost),
            (TestScores.Slots, slots.Count),
            (TestScores.SpanHours, Seconds.ToHours(spanSeconds)),
            (TestScores.Lateness, links.Sum(link => Procedures[link.Task].LatenessAt(link.End))),
            (TestScores.Risk, 1 - Math.Exp(-expectedFaults)),
            (TestScores.Skipped, skipped.Sum(test => test.Weight)),
        ];
    }

    public override void Describe(IReadOnlyList<Link> links, Plan plan)
    {
        plan.Slots.Add(Reservations.Of(World, links).Select(slot => new Slot
        {
            Antenna = World.Antennas[slot.Antenna].Name,
            Start = World.Horizon.TimestampOf(slot.Window.Start),
            End = World.Horizon.TimestampOf(slot.Window.End),
            Cost = slot.Cost,
            Days = slot.Days,
        }));
        plan.Omissions.Add(new Diagnosis(Model).Omissions(links));
    }

    public override IPlanProblem CreateProblem(IReadOnlyList<Score> objectives) => new TestCampaignProblem(this, objectives);

    public override IEnumerable<Bound> CheapBounds() =>
    [
        new() { Score = TestScores.Cost.Name, Value = Limits.LeastCost, Method = "the shortest bookings at the lowest prices" },
        new() { Score = TestScores.Slots.Name, Value = Limits.LeastSlots, Method = "a booking needs a slot" },
        new()
        {
            Score = TestScores.SpanHours.Name,
            Value = Seconds.ToHours(Limits.LeastSpanSeconds),
            Method = "the shortest stretch that has room for all tests, and a pass for each",
        },
    ];

    /// <summary>Tests done come first, then tests on time, then the product of the three fitnesses, which is at most 1.</summary>
    public override double? Merit(IReadOnlyDictionary<string, double> scores) =>
        (scores[TestScores.FitUse.Name] * scores[TestScores.FitFrag.Name] * scores[TestScores.FitCost.Name])
        - (1e3 * scores[TestScores.Lateness.Name])
        - (1e9 * scores[TestScores.Skipped.Name]);

    public override Infeasibility? FindObstacle() => new Diagnosis(Model).FindObstacle();

    public override Infeasibility Explain(CheckedPlan attempt) => new Diagnosis(Model).Explain(attempt.Links);
}
