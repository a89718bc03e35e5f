using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Replanning;

/// <summary>Bookings before the horizon, which starts at 0.</summary>
public sealed class PastTests
{
    [Theory]
    [InlineData("nsga3", BookingStatus.Confirmed, new double[] { 400 })]
    [InlineData("greedy", BookingStatus.Proposed, new double[] { 400 })]
    [InlineData("nsga3", BookingStatus.Failed, new double[] { 20, 400 })]
    public void Yesterday_counts_toward_the_least_gap(string algorithm, BookingStatus status, double[] starts)
    {
        var scenario = Contacts(new() { MinGap = Minutes(120) }, Pass("a", 20, 30), Pass("a", 400, 410));
        scenario.Search.Algorithm = algorithm;

        Assert.Equal(starts, scenario.ReplannedFrom(Booking("a", -50, -40).As(status)).Starts());
    }

    [Fact]
    public void The_checker_knows_the_gap_to_yesterday()
    {
        var scenario = Contacts(new() { MinGap = Minutes(120) }, Pass("a", 20, 30));
        scenario.Baseline = new Baseline { Bookings = { Booking("a", -50, -40) } };

        Assert.Equal(["minGap"], scenario.BrokenBy(Booking("a", 20, 30)));
    }

    [Fact]
    public void Yesterday_counts_toward_the_greatest_gap()
    {
        var rule = new ContactRule { Satellites = { "a" }, MaxGap = Minutes(300) };
        var scenario = Contacts(rule, Pass("a", 60, 70), Pass("b", 55, 62), Pass("c", 65, 75), Pass("a", 250, 260));
        scenario.Horizon = Between(0, 400);

        var plan = scenario.ReplannedFrom(Booking("a", -110, -100));

        Assert.Equal([55, 65, 250], scenario.Planned().Plans[0].Starts());
        Assert.Equal([60, 250], plan.Starts());
        Assert.Equal(0, plan.Scores["violations"]);
    }

    [Fact]
    public void Yesterday_holds_its_antenna_though_its_satellite_has_left_the_table()
    {
        var scenario = Contacts(new(), Pass("a", 5, 15), Pass("a", 100, 110));
        scenario.FirstAntenna().Teardown = Minutes(10);

        Assert.Equal([100], scenario.ReplannedFrom(Booking("gone", -12, -2)).Starts());
    }

    [Fact]
    public void A_booking_that_reaches_into_the_horizon_holds_its_satellite()
    {
        var scenario = Scenario(Pass("a", -10, 10), Pass("a", 5, 30, "kiruna"));
        scenario.PassSharing = new();

        Assert.Equal([8], scenario.ReplannedFrom(Booking("a", -10, 8)).Starts());
    }

    [Fact]
    public void A_test_that_was_flown_stays_done_through_later_replans()
    {
        var scenario = WholePasses(Pass("a", 60, 70), Pass("b", 300, 310), Pass("a", 2000, 2010), Pass("b", 2100, 2110));
        scenario.TestCampaign.Tests.Add(new OrbitTest { Name = "U", Placement = Placement.WholePass, Satellites = { "a" } });
        scenario.Baseline = new Baseline { Bookings = { Booking("a", -70, -60, "T") } };
        var flown = new List<(string, string)>();

        foreach (var start in new[] { 0, 1000, 2050 })
        {
            scenario.Horizon.Start = At(start);
            var result = scenario.Planned();
            Replans.AssertPassesCheck(scenario, result);
            flown.AddRange(result.Plans[0].Changes.Added.Select(booking => (booking.Satellite, booking.Task)));
            scenario.Baseline = Baselines.Of(result, result.Plans[0], At(start));
        }

        Assert.Equal([("a", "U"), ("b", "T")], flown.Order());
    }

    [Theory]
    [InlineData(null, null, 0)]
    [InlineData(10, null, 20)]
    [InlineData(null, 0, 50)]
    public void A_request_gets_only_what_is_left_of_it(int? pieceMinutes, int? earliest, int minutes)
    {
        var request = new TaskRequest { Id = "r", Satellite = "a", Duration = Minutes(50) };
        request.MinDuration = pieceMinutes is null && earliest is null ? Minutes(30) : null;
        request.MinPiece = pieceMinutes is { } piece ? Minutes(piece) : null;
        request.Earliest = earliest is { } at ? At(at) : null;
        var scenario = new Scenario(Scenario(Pass("a", 60, 200))) { TaskRequests = new() { Requests = { request } } };

        var plan = scenario.ReplannedFrom(Booking("a", -90, -60, "r"));

        Assert.Equal(minutes / 60.0, plan.Scores["hours"], 6);
        Assert.Empty(plan.Omissions);
    }

    [Fact]
    public void A_quota_counts_what_its_period_has_already_had()
    {
        var quota = new LinkQuota { Satellite = "a", Start = At(-100), End = At(100), Duration = Minutes(50) };
        var scenario = new Scenario(Scenario(Pass("a", 60, 80))) { LinkQuotas = new() { Quotas = { quota } } };

        Assert.Equal(100, scenario.ReplannedFrom(Booking("a", -90, -60)).Scores["fitTR"]);
        Assert.Equal(0, scenario.ReplannedFrom(Booking("a", -120, -90)).Scores["fitTR"]);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void A_pattern_that_would_start_afresh_is_a_warning(bool hasEpoch, int warnings)
    {
        var scenario = NetworkSamples.OneOrbiter();
        (scenario.ContactPlan, scenario.Constellations[0].Walker.Epoch) = (new(), hasEpoch ? At(-1440) : null);
        scenario.Baseline = new Baseline { Bookings = { Booking("polar-1-1", -50, -40, antenna: "able") } };

        Assert.Equal(warnings, scenario.Planned().Warnings.Count(warning => warning.Contains("epoch")));
    }

    [Theory]
    [InlineData(BookingStatus.Confirmed)]
    [InlineData(BookingStatus.Proposed)]
    public void A_contact_that_the_old_horizon_clipped_is_lengthened_and_not_cancelled(BookingStatus status)
    {
        var (scenario, old) = AfterClipping(status);

        var result = scenario.Planned();

        var (plan, actions) = (result.Plans[0], result.Plans[0].Changes.Actions.Single());
        var asked = actions.Ask.Single();
        Assert.Equal((old.Id, At(95), At(108), BookingStatus.Proposed), (asked.Id, asked.Start, asked.End, asked.Status));
        Assert.Equal((0, 0, 1), (plan.Scores["changed"], actions.Cancel.Count, plan.Changes.Kept));
        Replans.AssertPassesCheck(new Scenario(scenario) { Baseline = null }, result);
    }

    [Fact]
    public void A_clipped_contact_whose_rest_cannot_be_had_is_cancelled_as_it_was_confirmed()
    {
        var (scenario, old) = AfterClipping(BookingStatus.Confirmed);
        scenario.FirstAntenna().Unavailable.Add(Between(104, 106));

        Assert.Equal(old, scenario.Planned().Plans[0].Changes.Actions.Single().Cancel.Single());
    }

    [Fact]
    public void A_check_knows_when_a_replan_was_made_though_nothing_had_begun()
    {
        var scenario = Contacts(new(), Pass("a", 10, 20), Pass("a", 60, 70));
        var result = new Scenario(scenario) { Baseline = new() { Now = At(30) } }.Planned();

        scenario.Baseline = Baselines.ContextOf(result, scenario.Horizon);

        Assert.Empty(scenario.BrokenBy(Booking("a", 60, 70)));
        Assert.Single(scenario.BrokenBy(Booking("a", 10, 20)));
    }

    [Fact]
    public void A_pin_is_left_behind_with_the_horizon()
    {
        var scenario = Contacts(new(), Pass("a", 60, 70));
        scenario.Pins.Add(Booking("a", -50, -40));

        Assert.Equal([60], scenario.ReplannedFrom(Booking("a", -50, -40)).Starts());
    }

    [Fact]
    public void Only_a_satellites_last_contact_is_carried_on()
    {
        var scenario = Contacts(new(), Pass("a", 60, 70));
        scenario.Baseline = new Baseline { Earlier = { Booking("a", -500, -490), Booking("a", -200, -190) } };

        Assert.Equal(At(-200), scenario.Planned().Plans[0].Changes.Past.Single().Start);
    }

    /// <summary>A horizon that ended at 100, in the middle of a contact, has moved on by 50.</summary>
    private static (Scenario Scenario, Booking Clipped) AfterClipping(BookingStatus status)
    {
        var scenario = Contacts(new(), Pass("a", 95, 108));
        scenario.Horizon = Between(0, 100);
        var first = scenario.Planned();
        first.Plans[0].Bookings.Single().Status = status;
        (scenario.Horizon, scenario.Baseline) = (Between(50, 150), Baselines.Of(first, first.Plans[0], now: null));
        return (scenario, first.Plans[0].Bookings[0]);
    }

    private static Scenario Contacts(ContactRule rule, params Pass[] passes) =>
        new(Scenario(passes)) { ContactPlan = new ContactPlan { Rules = { rule } } };
}
