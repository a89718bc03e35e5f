using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Replanning;

public sealed class ReplanTests
{
    private readonly Scenario _scenario = WholePasses(
        Pass("a", 60, 110), Pass("b", 600, 650), Pass("c", 900, 950),
        Pass("b", 1200, 1250), Pass("a", 1260, 1300), Pass("c", 1310, 1350));

    public ReplanTests() => _scenario.Baseline = new Baseline
    {
        Bookings = { Booking("a", 60, 110, "T"), Booking("b", 600, 650, "T"), Booking("c", 900, 950, "T") },
    };

    [Fact]
    public void Only_what_an_outage_hits_moves_though_a_better_plan_exists()
    {
        _scenario.FirstAntenna().Unavailable.Add(Between(500, 700));

        var plan = _scenario.Planned().Plans.Single();

        Assert.Equal([60, 900, 1200], plan.Starts());
        Assert.Equal((1, 2), (plan.Scores["changed"], plan.Changes.Kept));
        Assert.Equal((At(600), At(1200)), (plan.Changes.Moved.Single().From.Start, plan.Changes.Moved.Single().To.Start));
    }

    [Fact]
    public void A_pass_that_shifted_by_seconds_holds_the_same_booking()
    {
        (_scenario.Passes.Rows[1].Start, _scenario.Passes.Rows[1].End) = (At(600.1), At(650.2));

        var plan = _scenario.Planned().Plans.Single();

        Assert.Equal([60, 600.1, 900], plan.Starts());
        Assert.Equal(0, plan.Scores["changed"]);
    }

    [Fact]
    public void History_stays_to_the_second_though_its_pass_has_shifted()
    {
        _scenario.Baseline.Now = At(620);
        _scenario.Passes.Rows[0].Start = At(65);
        _scenario.FirstAntenna().Unavailable.Add(Between(700, 1000));

        Assert.Equal([60, 600, 1310], _scenario.Planned().Plans.Single().Starts());
        Assert.Contains("frozen", _scenario.BrokenBy(Booking("a", 1260, 1300, "T")));
    }

    [Fact]
    public void Nothing_new_starts_in_the_past()
    {
        _scenario.Baseline.Now = At(1000);
        _scenario.Baseline.Bookings.RemoveAt(1);

        var plan = _scenario.Planned().Plans.Single();

        Assert.Equal(At(1200), plan.Changes.Added.Single().Start);
        Assert.Equal(
            ["inThePast"],
            _scenario.BrokenBy(Booking("a", 60, 110, "T"), Booking("b", 600, 650, "T"), Booking("c", 900, 950, "T")));
    }

    [Fact]
    public void A_booking_on_a_lost_antenna_is_changed_unless_it_is_history()
    {
        _scenario.Baseline.Bookings[0].Antenna = "gone";
        Assert.Equal("gone", _scenario.Planned().Plans[0].Changes.Moved.Single().From.Antenna);

        _scenario.Baseline.Now = At(100);
        Assert.Contains("make it unavailable", Assert.Throws<BadInputException>(_scenario.Planned).Message);
    }

    [Fact]
    public void A_test_that_is_no_longer_asked_for_is_dropped()
    {
        _scenario.TestCampaign.Tests[0].Satellites.Add(["a", "b"]);

        Assert.Equal("c", _scenario.Planned().Plans.Single().Changes.Dropped.Single().Satellite);
    }
}
