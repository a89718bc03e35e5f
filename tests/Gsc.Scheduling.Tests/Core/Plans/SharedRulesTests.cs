using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Plans;

public sealed class SharedRulesTests
{
    private readonly Scenario _scenario =
        WholePasses(Pass("a", 60, 300), Pass("b", 60, 300), Pass("c", 60, 300), Pass("a", 60, 300, "kiruna"));

    public SharedRulesTests()
    {
        var test = _scenario.TestCampaign.Tests[0];
        (test.Placement, test.Duration, test.Optional) = (Placement.Anywhere, Minutes(30), true);
        (_scenario.FirstAntenna().Setup, _scenario.FirstAntenna().Teardown) = (Minutes(10), Minutes(5));
    }

    [Theory]
    [InlineData(105, null)]
    [InlineData(104.99, "antennaClash")]
    public void Occupations_may_touch_but_not_overlap(double start, string? rule) =>
        Assert.Equal(rule, _scenario.BrokenBy(Booking("a", 60, 90, "T"), Booking("b", start, start + 30, "T")).SingleOrDefault());

    [Fact]
    public void A_long_booking_clashes_with_each_that_it_covers()
    {
        var verdict = _scenario.Judge(Booking("b", 100, 130, "T"), Booking("c", 200, 230, "T"), Booking("a", 60, 300, "T"));

        Assert.Equal(
            [[2, 0], [2, 1]],
            verdict.BrokenRules.Where(broken => broken.Rule == "antennaClash").Select(broken => broken.Bookings.ToArray()));
    }

    [Theory]
    [InlineData(5, null)]
    [InlineData(20, "antennaClash")]
    [InlineData(60, "antennaClash")]
    public void Set_up_may_not_meet_history_even_where_it_begins_before_it(int setupMinutes, string? rule)
    {
        var (history, duration) = (Booking("a", 60, 90, "flown"), Minutes(30));
        _scenario.Baseline = new Baseline { Bookings = { history }, Now = At(70) };
        _scenario.TaskRequests = new V1.TaskRequests
        {
            Requests =
            {
                new TaskRequest { Id = "flown", Satellite = "a", Duration = duration },
                new TaskRequest { Id = "new", Satellite = "b", Duration = duration, Setup = Minutes(setupMinutes) },
            },
        };

        Assert.Equal(rule, _scenario.BrokenBy(history, Booking("b", 100, 130, "new")).SingleOrDefault());
    }

    [Fact]
    public void A_satellite_has_one_link_at_a_time() =>
        Assert.Contains("satelliteClash", _scenario.BrokenBy(Booking("a", 60, 90, "T"), Booking("a", 80, 110, "T", "kiruna-1")));

    [Theory]
    [InlineData(59, "outsidePass")]
    [InlineData(2870, "outsideHorizon")]
    public void A_booking_lies_in_a_pass_and_the_horizon(double start, string rule) =>
        Assert.Equal([rule], _scenario.BrokenBy(Booking("a", start, start + 30, "T")));

    [Fact]
    public void Set_up_may_not_meet_an_outage()
    {
        _scenario.FirstAntenna().Unavailable.Add(Between(0, 51));

        Assert.Equal(["outage"], _scenario.BrokenBy(Booking("a", 60, 90, "T")));
        Assert.Empty(_scenario.BrokenBy(Booking("a", 61, 91, "T")));
    }

    [Fact]
    public void An_occupation_lies_inside_one_offer_even_where_two_touch()
    {
        _scenario.FirstAntenna().Available.Add([Between(50, 95), Between(95, 300)]);

        Assert.Empty(_scenario.BrokenBy(Booking("a", 60, 90, "T")));
        Assert.Equal(["notAvailable"], _scenario.BrokenBy(Booking("a", 61, 91, "T")));
    }

    [Fact]
    public void A_booking_ends_after_it_starts() =>
        Assert.Contains("emptyBooking", _scenario.BrokenBy(Booking("a", 90, 90, "T")));

    [Fact]
    public void A_booking_is_of_a_satellite_that_its_demand_selects()
    {
        _scenario.TestCampaign = null;
        _scenario.Demands.Add(new NamedDemand { Name = "routine", Satellites = { "b" }, ContactPlan = new ContactPlan() });

        Assert.Empty(_scenario.BrokenBy(Booking("b", 60, 300)));
        Assert.Equal(["wrongDemand"], _scenario.BrokenBy(Booking("a", 60, 300)));
    }

    [Fact]
    public void A_confirmed_booking_stays_to_the_second()
    {
        var confirmed = new Booking(Booking("a", 60, 90, "T")) { Status = BookingStatus.Confirmed };
        _scenario.Baseline = new Baseline { Bookings = { confirmed } };

        Assert.Empty(_scenario.BrokenBy(confirmed));
        Assert.Equal(["confirmed"], _scenario.BrokenBy(Booking("a", 60.1, 90.1, "T")));
    }

    [Fact]
    public void Confirmed_bookings_stay_where_a_proposed_one_joins_their_slots_to_keep_a_limit()
    {
        var (first, between, last) = (Booking("a", 70, 100, "T"), Booking("b", 130, 160, "T"), Booking("c", 190, 220, "T"));
        (first.Status, last.Status) = (BookingStatus.Confirmed, BookingStatus.Confirmed);
        _scenario.Baseline = new Baseline { Bookings = { first, between, last } };
        _scenario.Search.Limits.Add(new ScoreLimit { Score = "slots", AtMost = 1 });

        Assert.Empty(_scenario.BrokenBy(first, between, last));
        Assert.Equal(["confirmed"], _scenario.BrokenBy(first, between));
    }

    [Fact]
    public void Blackouts_needs_and_pins_are_checked()
    {
        _scenario.Blackouts.Add(new Blackout { Satellites = { "a" }, Start = At(89), End = At(95) });
        _scenario.TestCampaign.Tests[0].Needs.Add("L-band");
        _scenario.Pins.Add(Booking("b", 200, 230, "T"));

        Assert.Equal(["blackout", "capability", "pin"], _scenario.BrokenBy(Booking("a", 60, 90, "T")));
    }

    [Fact]
    public void With_no_angles_the_longest_turn_is_assumed()
    {
        _scenario.FirstAntenna().Slew = new Slew { AzimuthDegPerSecond = 1, ElevationDegPerSecond = 1 };

        Assert.Empty(_scenario.BrokenBy(Booking("a", 60, 90, "T"), Booking("b", 98, 128, "T")));
        Assert.Equal(["slew"], _scenario.BrokenBy(Booking("a", 60, 90, "T"), Booking("b", 97, 127, "T")));
    }

    [Fact]
    public void An_unknown_name_is_a_broken_rule_with_the_nearest_spelling()
    {
        var broken = _scenario.Judge(Booking("a", 60, 90, "T", "redu1")).BrokenRules.Single();

        Assert.Equal("Booking 1 cannot be placed. There is no antenna 'redu1'. Did you mean 'redu-1'?", broken.Message);
    }
}
