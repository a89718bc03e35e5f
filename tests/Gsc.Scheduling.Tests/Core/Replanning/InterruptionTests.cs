using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Replanning;

/// <summary>A booking from 60 to 120 has begun, and its antenna breaks down at 90.</summary>
public sealed class InterruptionTests
{
    private readonly Scenario _scenario = Scenario(Pass("a", 60, 120), Pass("a", 600, 660));

    public InterruptionTests()
    {
        _scenario.FirstAntenna().Unavailable.Add(Between(90, 300));
        _scenario.FirstAntenna().Teardown = Minutes(2);
    }

    [Fact]
    public void A_test_is_lost_said_so_and_booked_again()
    {
        _scenario.TestCampaign = WholePasses().TestCampaign;
        _scenario.Baseline = new Baseline { Bookings = { Booking("a", 60, 120, "T") }, Now = At(90) };

        var result = _scenario.Planned();

        Assert.Equal([600], result.Plans[0].Starts());
        var lost = result.Plans[0].Changes.Failed.Single();
        Assert.Equal((At(60), BookingStatus.Failed), (lost.Start, lost.Status));
        Assert.Contains("T of a on redu-1 at 2024-10-01T01:00:00Z was cut off", result.Warnings.Single());
    }

    [Fact]
    public void A_test_that_ended_before_the_outage_met_its_teardown_is_done()
    {
        _scenario.TestCampaign = WholePasses().TestCampaign;
        _scenario.FirstAntenna().Unavailable[0] = Between(121, 300);

        Assert.Equal([60], _scenario.ReplannedAt(125, Booking("a", 60, 120, "T")).Starts());
    }

    [Fact]
    public void A_contact_is_lost_to_a_blackout_too()
    {
        _scenario.ContactPlan = new ContactPlan();
        _scenario.FirstAntenna().Unavailable.Clear();
        _scenario.Blackouts.Add(new Blackout { Start = At(100), End = At(110) });

        Assert.Single(_scenario.ReplannedAt(90, Booking("a", 60, 120)).Changes.Failed);
    }

    [Theory]
    [InlineData("passSharing", 20, true)]
    [InlineData("passSharing", 29, false)]
    [InlineData("linkQuotas", 20, true)]
    [InlineData("linkQuotas", 29, false)]
    [InlineData("taskRequests", 20, true)]
    [InlineData("taskRequests", 29, false)]
    public void What_may_shrink_is_shortened_if_enough_is_left(string kind, int leastMinutes, bool isShortened)
    {
        var least = Minutes(leastMinutes);
        var quota = new LinkQuota { Satellite = "a", Start = At(0), End = At(700), Duration = Minutes(60) };
        var request = new TaskRequest { Id = "r", Satellite = "a", Duration = Minutes(60), MinDuration = least };
        _scenario.MergeFrom(kind switch
        {
            "passSharing" => new Scenario { PassSharing = new() { MinDuration = least } },
            "linkQuotas" => new Scenario { LinkQuotas = new() { MinDuration = least, Quotas = { quota } } },
            _ => new Scenario { TaskRequests = new() { Requests = { request } } },
        });

        var old = Booking("a", 60, 120, kind == "taskRequests" ? "r" : "").As(BookingStatus.Confirmed, "mine");
        var plan = _scenario.ReplannedAt(90, old);

        var begun = plan.Bookings.Where(one => one.Start < At(90)).Select(one => (one.End, one.Id, one.Status));
        Assert.Equal(isShortened ? [(At(88), "mine", BookingStatus.Confirmed)] : [], begun);
        Assert.Equal(isShortened ? (1, 0) : (0, 1), (plan.Changes.Shortened.Count, plan.Changes.Failed.Count));
        Assert.Empty(_scenario.BrokenBy(plan.Bookings));
    }

    [Fact]
    public void An_array_is_cut_on_all_of_its_antennas()
    {
        _scenario.Sites[0].Antennas.Add(new Antenna { Name = "redu-2" });
        var window = new RequestWindow { Antennas = { "redu-1", "redu-2" }, Start = At(60), End = At(120) };
        var request = new TaskRequest { Id = "r", Duration = Minutes(60), MinDuration = Minutes(10), Windows = { window } };
        _scenario.TaskRequests = new() { Requests = { request } };

        var plan = _scenario.ReplannedAt(90, Booking("", 60, 120, "r"), Booking("", 60, 120, "r", "redu-2"));

        Assert.Equal([At(88), At(88)], plan.Bookings.Select(booking => booking.End));
    }
}
