using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.PassSharing;

public sealed class SharingRuleTests
{
    [Fact]
    public void Every_bad_field_is_refused_at_once()
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("B", 0, 10, "kiruna"));
        (scenario.Passes.Rows[0].Antenna, scenario.Passes.Rows[1].Priority) = ("kiruna-1", -1);
        scenario.PassSharing = new() { Gamma = 1.5, Rules = { new SharingRule { Priority = 0, Antenna = "redu-7" } } };

        var refusal = Assert.Throws<BadInputException>(() => Compile(scenario));

        Assert.Equal(
            [
                "passSharing.gamma", "passSharing.rules[0].priority", "passSharing.rules[0].antenna",
                "passes.rows[0].antenna", "passes.rows[1].priority",
            ],
            refusal.Errors.Select(finding => finding.Place.Field));
    }

    [Fact]
    public void Each_hard_rule_is_reported_by_its_name()
    {
        var scenario = Scenario(Pass("A", 0, 10));
        scenario.PassSharing = new() { MinDuration = Minutes(2) };

        var verdict = PlanChecker.Judge(Compile(scenario), [Booking("A", 0, 1), Booking("A", 5, 10)]);

        Assert.Equal(["minDuration", "passBookedTwice"], verdict.BrokenRules.Select(rule => rule.Rule));
    }

    [Fact]
    public void The_scores_follow_priorities_and_preferences_with_a_row_over_its_rule()
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("A", 20, 30), Pass("B", 40, 50), Pass("B", 60, 61));
        scenario.Passes.Rows[1].Priority = 4;
        scenario.PassSharing = new()
        {
            Gamma = 0.25,
            Rules = { new SharingRule { Satellites = { "A" }, Priority = 2, Antenna = "redu-1" } },
        };

        var scores = PlanChecker.Judge(
            Compile(scenario), [Booking("A", 0, 10), Booking("A", 20, 25), Booking("B", 45, 50)]).Scores;

        Assert.Equal((1, 20 / 60.0, 11 / 60.0), (scores["cancelled"], scores["connectedHours"], scores["shavedHours"]));
        Assert.Equal(3 + 1 + (4 * 0.5), scores["assignment"]);
        Assert.Equal((0.75 * 6) + (0.25 * 20), scores["merit"]);
    }

    [Fact]
    public void Each_cancellation_is_listed_under_its_satellite_with_its_cause()
    {
        var scenario = Scenario(Pass("A", 0, 1), Pass("A", 10, 13), Pass("A", 20, 23), Pass("B", 10, 13));
        scenario.Sites[0].Antennas[0].Unavailable.Add(Between(21, 22));
        scenario.Pins.Add(Booking("B", 10, 13));
        scenario.PassSharing = new() { MinDuration = Minutes(2) };

        var omissions = Plan(scenario).Plans[0].Omissions;

        Assert.Equal(
            [
                "The pass over redu is cancelled: it lasts 1m, and the least of use is 2m. The satellite loses 3 of 3.",
                "The pass over redu is cancelled: other passes have the antennas. The satellite loses 3 of 3.",
                "The pass over redu is cancelled: outages and blackouts leave too little of it. The satellite loses 3 of 3.",
            ],
            omissions.Select(omission => omission.Reason));
    }

    [Fact]
    public void A_repeated_row_is_not_blamed_on_another_site()
    {
        var scenario = Scenario(Pass("A", 10, 20), Pass("A", 10, 21));
        scenario.PassSharing = new();

        var omission = Assert.Single(Plan(scenario).Plans[0].Omissions);

        Assert.Contains("its time is booked under an overlapping row of the pass table", omission.Reason);
    }

    [Theory]
    [InlineData("A", "redu", 220, 230, true)]
    [InlineData("A", "redu", 200, 230, false)]
    [InlineData("A", "redu", 220, 300, false)]
    [InlineData("A", "kiruna", 220, 230, false)]
    [InlineData("B", "redu", 220, 230, false)]
    public void A_row_that_costs_another_its_tail_draws_a_warning_with_both(
        string satellite, string site, int start, int end, bool isNested)
    {
        var scenario = Scenario(Pass(satellite, start, end, site), Pass("A", 200, 300));
        scenario.PassSharing = new();

        var warnings = new ScenarioValidator().Validate(scenario).Warnings;

        Assert.Equal(isNested ? ["passes.rows[0]"] : [], warnings.Select(warning => warning.Place.Field));
        Assert.All(warnings, warning => Assert.Contains("inside passes.rows[1], the pass of 'A' over 'redu'", warning.Message));
    }
}
