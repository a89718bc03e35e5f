using Gsc.Scheduling.Core.Plans;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.ContactPlans;

public sealed class ContactRuleTests
{
    public static TheoryData<string, string> BadRules => new()
    {
        { """[{ "minPerDay": 5, "maxPerDay": 4 }]""", "rules[0].minPerDay" },
        { """[{ "minPerDay": 5 }, { "satellites": ["B"], "maxPerDay": 4 }]""", "rules[1].maxPerDay" },
        { """[{ "minGap": "7200s", "maxGap": "3600s" }]""", "rules[0].minGap" },
        { """[{ "minGap": "7200s" }, { "maxGap": "3600s" }]""", "rules[1].maxGap" },
        { """[{ "minGap": "60s", "minOrbitsBetween": 1 }]""", "rules[0].minOrbitsBetween" },
        { """[{ "maxOrbitsBetween": 3 }]""", "rules[0].maxOrbitsBetween" },
        { """[{ "minPeakElevationDeg": 95 }]""", "rules[0].minPeakElevationDeg" },
        { """[{ "maxPerDay": -1 }]""", "rules[0].maxPerDay" },
        { """[{ "satellites": ["C"] }]""", "rules[0].satellites[0]" },
    };

    [Theory]
    [MemberData(nameof(BadRules))]
    public void A_bad_rule_is_refused_once_by_its_field(string rules, string field)
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("B", 20, 30));
        scenario.ContactPlan = ContactPlan.Parser.ParseJson($$"""{ "rules": {{rules}} }""");

        var refusal = Assert.Throws<BadInputException>(() => Compile(scenario));

        Assert.Equal($"contactPlan.{field}", Assert.Single(refusal.Errors).Place.Field);
    }

    [Fact]
    public void Each_hard_rule_is_reported_by_its_name()
    {
        var low = Pass("A", 100, 110);
        low.PeakElevationDeg = 10;
        var scenario = Scenario(Pass("A", 0, 10), Pass("A", 39, 50), low);
        scenario.ContactPlan = Rules(new ContactRule { MinPeakElevationDeg = 20, MinGap = Minutes(30), MaxPerDay = 2 });

        var verdict = PlanChecker.Judge(Compile(scenario), [Booking("A", 1, 10), Booking("A", 39, 50), Booking("A", 100, 110)]);

        Assert.Equal(["wholePass", "minPeakElevation", "minGap", "maxPerDay"], verdict.BrokenRules.Select(rule => rule.Rule));
    }

    [Fact]
    public void Violations_count_each_missing_contact_and_each_long_gap_with_the_ends_of_the_horizon()
    {
        var scenario = Scenario(Pass("A", 600, 610), Pass("A", 1435, 1445), Pass("B", 0, 10));
        scenario.ContactPlan = Rules(new ContactRule { MinPerDay = 2, MaxGap = Minutes(600) });

        var verdict = PlanChecker.Judge(Compile(scenario), [Booking("A", 600, 610), Booking("A", 1435, 1445)]);

        // A lacks two contacts on its second day, and its last two gaps are long. B lacks four, and has one long gap.
        Assert.Equal(4 + 5, verdict.Scores["violations"]);
    }

    [Fact]
    public void Robustness_is_the_share_of_contacts_with_a_free_pass_over_another_site()
    {
        var scenario = Scenario(
            Pass("A", 0, 10), Pass("A", 20, 30, "kiruna"),
            Pass("B", 40, 50), Pass("B", 60, 70), Pass("B", 80, 90, "kiruna"),
            Pass("C", 85, 95, "kiruna"));
        scenario.ContactPlan = Rules();

        var verdict = PlanChecker.Judge(
            Compile(scenario), [Booking("A", 0, 10), Booking("B", 40, 50), Booking("C", 85, 95, antenna: "kiruna-1")]);

        Assert.Equal(1.0 / 3, verdict.Scores["robustness"]);
    }

    [Fact]
    public void A_demand_that_cannot_be_met_gets_its_best_plan_and_the_cause_of_each_shortfall()
    {
        var scenario = Scenario(
            Pass("A", 0, 10), Pass("A", 15, 25), Pass("A", 100, 110), Pass("A", 200, 210), Pass("B", 105, 115));
        scenario.Horizon = Between(0, 24 * 60);
        scenario.Sites[0].Antennas[0].Unavailable.Add(Between(205, 206));
        scenario.Pins.Add(Booking("B", 105, 115));
        scenario.ContactPlan = Rules(new ContactRule { Satellites = { "A" }, MinGap = Minutes(30), MinPerDay = 3 });

        var plan = Plan(scenario).Plans[0];

        Assert.Equal((2, 2), (plan.Scores["violations"], plan.Scores["contacts"]));
        Assert.Equal(
            "The day has 1 of at least 3 contacts. Other passes: 1 in an outage or a blackout, "
            + "1 too close to another of its contacts, 1 with every antenna busy.",
            Assert.Single(plan.Omissions).Reason);
    }

    [Fact]
    public void Pins_that_break_the_least_gap_prove_that_there_is_no_plan()
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("A", 20, 30));
        scenario.Pins.Add([Booking("A", 0, 10), Booking("A", 20, 30)]);
        scenario.ContactPlan = Rules(new ContactRule { MinGap = Minutes(30) });

        var infeasibility = Plan(scenario).Infeasibility;

        Assert.True(infeasibility.Proven);
        Assert.Contains("the least gap is 30m", Assert.Single(infeasibility.Causes));
    }

    [Fact]
    public void A_replan_keeps_the_rules_first_and_its_contacts_next_and_only_then_seeks_more()
    {
        var scenario = Scenario(
            Pass("A", 0, 10, "kiruna"), Pass("A", 100, 110), Pass("B", 105, 115),
            Pass("C", 200, 230), Pass("D", 200, 210), Pass("E", 220, 230));
        scenario.Horizon = Between(0, 24 * 60);
        scenario.ContactPlan = Rules(new ContactRule { Satellites = { "A" }, MinPerDay = 1 });
        scenario.Baseline = new Baseline
        {
            Bookings = { Booking("A", 0, 10, antenna: "kiruna-1"), Booking("B", 105, 115), Booking("C", 200, 230) },
        };
        scenario.Sites[0].Antennas[0].Unavailable.Add(Between(0, 24 * 60));

        var plan = Plan(scenario).Plans[0];

        Assert.Equal(["A", "C"], plan.Bookings.Select(booking => booking.Satellite));
        Assert.Equal((0, 2), (plan.Scores["violations"], plan.Scores["changed"]));
    }

    [Fact]
    public void Gaps_in_orbits_follow_the_period_and_contacts_keep_to_capable_antennas()
    {
        var scenario = OneOrbiter();
        scenario.ContactPlan = Rules(new ContactRule { MinOrbitsBetween = 1.5 });

        var bookings = Plan(scenario).Plans[0].Bookings;

        // A polar site sees each orbit of about 95 minutes, so every other one can have a contact.
        Assert.InRange(bookings.Count, 7, 8);
        Assert.All(bookings.Zip(bookings.Skip(1)), pair =>
            Assert.True(pair.Second.Start.Seconds - pair.First.End.Seconds > 1.5 * 95 * 60));
        Assert.All(bookings, booking => Assert.Equal("able", booking.Antenna));
    }

    private static ContactPlan Rules(params ContactRule[] rules) => new() { Rules = { rules } };
}
