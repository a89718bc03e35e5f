using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Tests.Core.Replanning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.DataDownlink.DownlinkSamples;
using static Gsc.Scheduling.Tests.NetworkSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.DataDownlink;

/// <summary>A recorder starts with 50 GB and gains 0.6 a minute. Its first pass carries 30 GB, and its second 12.</summary>
public sealed class DownlinkReplanTests
{
    private readonly Scenario _scenario = Downlink(
        new DownlinkRule { InitialGigabytes = 50, GenerationMbps = 80 }, Pass("A", 10, 15), Pass("A", 70, 72));

    [Fact]
    public void An_outage_cuts_a_booking_under_way_and_the_result_states_the_fill_now()
    {
        var old = Plan(_scenario).Plans[0].Bookings;
        _scenario.Sites[0].Antennas[0].Unavailable.Add(Between(12, 30));

        var plan = _scenario.ReplannedAt(20, [.. old]);

        Assert.Equal([12, 12], plan.Bookings.Select(booking => booking.Gigabytes));
        Assert.Equal(50 + 12 - 12, plan.Downlinks[0].Recorders[0].NowGigabytes);
    }

    [Theory]
    [InlineData(BookingStatus.Proposed, 44)]
    [InlineData(BookingStatus.Failed, 74)]
    public void A_horizon_that_has_moved_on_starts_from_the_old_plans_fill_in_every_later_replan_and_check(
        BookingStatus first, double gigabytes)
    {
        var old = Plan(_scenario);
        old.Plans[0].Bookings[0].Status = first;
        _scenario.Horizon = Between(40, 140);

        var moved = ReplanFrom(old);
        var again = ReplanFrom(moved);

        Assert.All([moved, again], result => Assert.Equal(gigabytes, result.Plans[0].Downlinks[0].Recorders[0].FillGigabytes[0]));
        Assert.Contains("The old plan gives the first fill of 1 of the recorders", again.Notes.Single());
        _scenario.Baseline = Baselines.ContextOf(again, _scenario.Horizon);
        var verdict = PlanChecker.Judge(Compile(_scenario), again.Plans[0].Bookings);
        Assert.Equal(again.Plans[0].Scores["meanLatencyMinutes"], verdict.Scores["meanLatencyMinutes"]);
    }

    [Theory]
    [InlineData(5, 74)]
    [InlineData(12, 62)]
    public void What_an_outage_kept_from_coming_down_before_the_horizon_is_still_on_board(int outageStart, double gigabytes)
    {
        var old = Plan(_scenario);
        _scenario.Horizon = Between(40, 140);
        _scenario.Sites[0].Antennas[0].Unavailable.Add(Between(outageStart, 30));

        var moved = ReplanFrom(old);
        var again = ReplanFrom(moved);

        Assert.All([moved, again], result => Assert.Equal(gigabytes, result.Plans[0].Downlinks[0].Recorders[0].FillGigabytes[0]));
    }

    [Fact]
    public void An_old_fill_that_no_longer_fits_its_recorder_is_warned_of()
    {
        var (old, rule) = (Plan(_scenario), _scenario.DataDownlink.Rules[0]);
        (_scenario.Horizon, rule.InitialGigabytes, rule.StorageGigabytes) = (Between(40, 140), 0, 30);

        var moved = ReplanFrom(old);

        Assert.Equal(30, moved.Plans[0].Downlinks[0].Recorders[0].FillGigabytes[0]);
        Assert.Contains(moved.Warnings, warning => warning.Contains("leaves 44 GB on 'A', which can store 30 GB"));
    }

    [Fact]
    public void A_collect_that_the_horizon_has_passed_counts_once()
    {
        _scenario.DataDownlink.Collects.Add(new Collect { Satellite = "A", Time = At(20), Gigabytes = 5 });
        var old = Plan(_scenario);
        _scenario.Horizon = Between(40, 140);

        var moved = ReplanFrom(old);

        Assert.Equal(44 + 5, moved.Plans[0].Downlinks[0].Recorders[0].FillGigabytes[0]);
        Assert.Contains(moved.Warnings, warning => warning.Contains("1 of these lie before the horizon"));
    }

    [Fact]
    public void A_now_beyond_the_horizon_is_warned_of()
    {
        var old = Plan(_scenario);

        var result = Plan(new Scenario(_scenario) { Baseline = Baselines.Of(old, old.Plans[0], At(1_000_000)) });

        Assert.Contains(result.Warnings, warning => warning.Contains("all is history"));
    }

    [Fact]
    public void A_horizon_that_has_not_moved_keeps_the_scenarios_own_fill()
    {
        var old = Plan(_scenario);
        _scenario.DataDownlink.Rules[0].InitialGigabytes = 60;

        Assert.Equal(60, ReplanFrom(old).Plans[0].Downlinks[0].Recorders[0].FillGigabytes[0]);
    }

    [Fact]
    public void A_horizon_beyond_the_old_plan_says_that_it_has_no_fills()
    {
        var old = Plan(_scenario);
        _scenario.Horizon = Between(120, 220);
        _scenario.Passes.Rows.Add(Pass("A", 150, 155));

        Assert.Contains(ReplanFrom(old).Warnings, warning => warning.EndsWith("so recorders start from initialGigabytes."));
    }

    [Fact]
    public void Bookings_with_no_fills_are_warned_of_though_none_lies_before_the_horizon()
    {
        _scenario.Baseline = new Baseline { Bookings = { Booking("A", 70, 72) } };

        Assert.Contains("The old plan gives no fills", Assert.Single(Plan(_scenario).Warnings));
    }

    [Fact]
    public void The_last_booking_before_the_horizon_counts_toward_the_first_gap()
    {
        _scenario.DataDownlink.Rules[0].MaxGap = Minutes(50);
        var old = Plan(_scenario);
        _scenario.Horizon = Between(40, 100);

        Assert.Equal(1, ReplanFrom(old).Plans[0].Scores["violations"]);
    }

    private Result ReplanFrom(Result old) =>
        Plan(new Scenario(_scenario) { Baseline = Baselines.Of(old, old.Plans[0], now: null) });
}
