using Gsc.Scheduling.Kinds.PassSharing;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.PassSharing;

public sealed class SharingSearchTests
{
    [Fact]
    public void The_running_scores_are_the_checkers_under_every_rule()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Rng(seed);
            var demand = Compile(Sharing(random, passes: 24, longestMinutes: 12, canSlew: true).Committed(random));
            WalkAssert.AgreesWithTheChecker(demand, new PassSharingKind().Scores, random);
        }
    }

    [Fact]
    public void Passes_that_overlap_almost_wholly_are_all_shaved_and_none_is_cancelled()
    {
        var scenario = Scenario(Pass("A", 0, 9), Pass("B", 1, 10), Pass("C", 2, 6));
        scenario.Sites[0].Antennas[0].Setup = Minutes(1);
        scenario.PassSharing = new() { MinDuration = Minutes(2) };

        var plan = Plan(scenario).Plans.Single(plan => plan.Labels.Contains("fewest cancelled"));

        Assert.Equal((0, 8 / 60.0), (plan.Scores["cancelled"], plan.Scores["connectedHours"]));
    }

    [Fact]
    public void A_satellite_that_two_sites_see_is_handed_over()
    {
        var scenario = Scenario(Pass("A", 0, 10), Pass("A", 1, 11, "kiruna"));
        scenario.PassSharing = new() { MinDuration = Minutes(4) };

        var plan = Assert.Single(Plan(scenario).Plans);

        Assert.Equal((0, 11 / 60.0), (plan.Scores["cancelled"], plan.Scores["connectedHours"]));
    }

    [Fact]
    public void Cancellations_that_tie_fall_evenly()
    {
        string[] satellites = ["A", "B", "C"];
        var scenario = Scenario(
            [.. Enumerable.Range(0, 9).SelectMany(_ => satellites, (i, satellite) => Pass(satellite, 10 * i, (10 * i) + 3))]);
        scenario.PassSharing = new() { MinDuration = Minutes(2) };

        var omissions = Plan(scenario).Plans[0].Omissions;

        Assert.Equal([6, 6, 6], omissions.CountBy(omission => omission.Satellite).Select(count => count.Value));
    }

    [Fact]
    public void Priorities_and_preferred_antennas_break_ties()
    {
        var scenario = Scenario(Pass("A", 0, 3), Pass("B", 0, 3), Pass("C", 0, 3));
        scenario.Sites[0].Antennas.Add(new Antenna { Name = "redu-2" });
        scenario.PassSharing = new()
        {
            MinDuration = Minutes(2),
            Rules =
            {
                new SharingRule { Satellites = { "A" }, Priority = 2 },
                new SharingRule { Satellites = { "B" }, Antenna = "redu-2" },
            },
        };

        var bookings = Plan(scenario).Plans[0].Bookings;

        Assert.Equal([("C", "redu-1"), ("B", "redu-2")], bookings.Select(booking => (booking.Satellite, booking.Antenna)));
    }

    [Fact]
    public void A_replan_of_an_unchanged_scenario_moves_no_booking_by_a_second()
    {
        var scenario = Scenario([.. Enumerable.Range(0, 12).Select(i => Pass($"S{i}", 4 * i, (4 * i) + 10))]);
        scenario.PassSharing = new() { MinDuration = Minutes(2) };
        var bookings = Plan(scenario).Plans[0].Bookings;
        scenario.Baseline = new Baseline { Bookings = { bookings } };

        Assert.Equal(bookings, Plan(scenario).Plans[0].Bookings);
    }

    [Fact]
    public void Passes_keep_to_capable_antennas()
    {
        var scenario = OneOrbiter();
        scenario.PassSharing = new();

        var plan = Plan(scenario).Plans[0];

        Assert.Equal(0, plan.Scores["shavedHours"]);
        Assert.All(plan.Bookings, booking => Assert.Equal("able", booking.Antenna));
    }
}
