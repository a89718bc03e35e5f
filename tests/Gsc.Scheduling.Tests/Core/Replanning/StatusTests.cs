using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Replanning;

public sealed class StatusTests
{
    [Theory]
    [InlineData("nsga3")]
    [InlineData("greedy")]
    public void A_confirmed_booking_comes_before_a_soft_rule_and_a_proposed_one_does_not(string algorithm)
    {
        var scenario = Contacts(Pass("a", 60, 70), Pass("b", 65, 75));
        scenario.Search.Algorithm = algorithm;
        scenario.ContactPlan.Rules.Add(new ContactRule { Satellites = { "b" }, MinPerDay = 1 });

        var held = scenario.ReplannedFrom(Booking("a", 60, 70).As(BookingStatus.Confirmed));

        Assert.Equal(("a", BookingStatus.Confirmed), (held.Bookings.Single().Satellite, held.Bookings[0].Status));
        Assert.Empty(held.Changes.Actions);
        scenario.Search.Algorithm = "";
        Assert.Equal("b", scenario.ReplannedFrom(Booking("a", 60, 70)).Bookings.Single().Satellite);
    }

    [Theory]
    [InlineData(BookingStatus.Proposed, 0, 0)]
    [InlineData(BookingStatus.Confirmed, 1, 1)]
    public void A_shifted_pass_takes_a_proposal_along_and_ends_a_confirmation(BookingStatus status, int changed, int cancelled)
    {
        var plan = Contacts(Pass("a", 60.2, 70.2)).ReplannedFrom(Booking("a", 60, 70).As(status, "mine"));

        var actions = plan.Changes.Actions.Single();
        Assert.Equal((changed, cancelled), (plan.Scores["changed"], actions.Cancel.Count));
        var asked = actions.Ask.Single();
        Assert.Equal((At(60.2), "mine", BookingStatus.Proposed), (asked.Start, asked.Id, asked.Status));
    }

    [Theory]
    [InlineData("nsga3")]
    [InlineData("greedy")]
    public void A_confirmation_within_the_slack_of_a_prediction_stays_to_the_second(string algorithm)
    {
        var scenario = NetworkSamples.OneOrbiter();
        (scenario.ContactPlan, scenario.Search.Algorithm) = (new ContactPlan(), algorithm);
        var old = scenario.Planned().Plans[0].Bookings[3].As(BookingStatus.Confirmed);
        (old.Start.Seconds, old.End.Seconds) = (old.Start.Seconds + 2, old.End.Seconds + 2);

        var kept = scenario.ReplannedFrom(old).Bookings.Single(booking => booking.Status == BookingStatus.Confirmed);

        Assert.Equal((old.Start, old.End, old.Id), (kept.Start, kept.End, kept.Id));
    }

    [Fact]
    public void Each_provider_is_told_what_to_cancel_and_what_is_asked_for()
    {
        var scenario = WholePasses(Pass("a", 60, 70), Pass("a", 200, 210, "kiruna"));
        scenario.Providers.Add([new Provider { Name = "south" }, new Provider { Name = "north" }]);
        (scenario.Sites[0].Provider, scenario.Sites[1].Provider) = ("south", "north");
        scenario.FirstAntenna().Unavailable.Add(Between(0, 100));

        var actions = scenario.ReplannedFrom(Booking("a", 60, 70, "T").As(BookingStatus.Confirmed)).Changes.Actions;

        Assert.Equal([("north", 1, 0), ("south", 0, 1)], actions.Select(own => (own.Provider, own.Ask.Count, own.Cancel.Count)));
        Assert.Equal((At(200), BookingStatus.Confirmed), (actions[0].Ask[0].Start, actions[1].Cancel[0].Status));
    }

    [Fact]
    public void Of_two_confirmations_that_now_clash_the_later_is_cancelled()
    {
        var scenario = Contacts(Pass("a", 60, 70), Pass("b", 72, 80), Pass("c", 82, 90));
        scenario.FirstAntenna().Setup = Minutes(5);

        var plan = scenario.ReplannedFrom(
            [.. new[] { Booking("a", 60, 70), Booking("b", 72, 80), Booking("c", 82, 90) }.Select(Confirmed)]);

        Assert.Equal([60, 82], plan.Starts());
        Assert.Equal("b", plan.Changes.Actions.Single().Cancel.Single().Satellite);
    }

    [Fact]
    public void A_confirmation_gives_way_to_a_test_that_has_no_other_time()
    {
        var scenario = WholePasses(Pass("a", 60, 70), Pass("a", 300, 310), Pass("new", 65, 75));

        var plan = scenario.ReplannedFrom(Confirmed(Booking("a", 60, 70, "T")));

        Assert.Equal([65, 300], plan.Starts());
        Assert.Equal(At(60), plan.Changes.Actions.Single().Cancel.Single().Start);
    }

    [Fact]
    public void A_confirmed_test_gives_way_where_the_one_before_it_has_failed()
    {
        var scenario = WholePasses(Pass("a", 60, 70), Pass("a", 300, 310), Pass("a", 500, 510));
        scenario.TestCampaign.Tests.Add(new OrbitTest { Name = "U", Placement = Placement.WholePass, After = { "T" } });

        var plan = scenario.ReplannedAt(
            100, Booking("a", 60, 70, "T").As(BookingStatus.Failed), Confirmed(Booking("a", 300, 310, "U")));

        Assert.Equal([("T", At(300)), ("U", At(500))], plan.Bookings.Select(booking => (booking.Task, booking.Start)));
    }

    [Fact]
    public void Confirmations_give_way_to_a_budget_as_far_as_they_must()
    {
        var scenario = Contacts(Pass("a", 60, 70), Pass("b", 200, 210), Pass("c", 400, 410));
        scenario.FirstAntenna().Tariff = new Tariff { PerBooking = 10 };
        scenario.Search.Limits.Add(new ScoreLimit { Score = "cost", AtMost = 25 });

        var plan = scenario.ReplannedFrom(
            [.. new[] { Booking("a", 60, 70), Booking("b", 200, 210), Booking("c", 400, 410) }.Select(Confirmed)]);

        Assert.Equal([BookingStatus.Confirmed, BookingStatus.Confirmed], plan.Bookings.Select(booking => booking.Status));
        Assert.Single(plan.Changes.Actions.Single().Cancel);
    }

    [Fact]
    public void A_refusal_closes_its_antenna_to_everyone_through_later_replans_and_is_no_change()
    {
        var scenario = Contacts(Pass("a", 60, 70), Pass("b", 65, 75), Pass("b", 200, 210));
        scenario.Baseline = new Baseline { Bookings = { Booking("a", 60, 70).As(BookingStatus.Refused, "no") } };

        for (var replan = 0; replan < 3; replan++)
        {
            var result = scenario.Planned();
            var plan = result.Plans[0];
            Assert.Equal([200], plan.Starts());
            Assert.Equal((0, "no"), (plan.Scores["changed"], plan.Changes.Refused.Single().Id));
            Assert.Empty(plan.Changes.Actions.SelectMany(actions => actions.Cancel));
            scenario.Baseline = Baselines.Of(result, plan, now: null);
        }

        Assert.Equal(["closed"], scenario.BrokenBy(Booking("b", 65, 75)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void A_failed_test_is_booked_again_under_a_new_id(int now)
    {
        var plan = WholePasses(Pass("a", 60, 70), Pass("a", 300, 310))
            .ReplannedAt(now, Booking("a", 60, 70, "T").As(BookingStatus.Failed, "first"));

        Assert.Equal([300], plan.Starts());
        Assert.Equal(("first", 0), (plan.Changes.Failed.Single().Id, plan.Scores["changed"]));
        Assert.NotEqual("first", plan.Bookings[0].Id);
    }

    private static Booking Confirmed(Booking booking) => booking.As(BookingStatus.Confirmed);

    private static Scenario Contacts(params Pass[] passes) => new(Scenario(passes)) { ContactPlan = new ContactPlan() };
}
