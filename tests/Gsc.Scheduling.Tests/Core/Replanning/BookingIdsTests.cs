using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Replanning;

public sealed class BookingIdsTests
{
    [Fact]
    public void Ids_last_through_a_chain_of_replans()
    {
        var first = Planned(null, null, Booking("A", 0, 10), Booking("A", 100, 110), Booking("A", 200, 210));
        var changes = new Changes { Dropped = { first.Bookings[0] }, Moved = { Moved(first.Bookings[1], to: 300) } };
        var second = Planned(first, changes, Booking("A", 200.2, 210.2), Booking("A", 300, 310));
        var later = new Changes { Moved = { Moved(second.Bookings[1], to: 50) } };
        var third = Planned(second, later, Booking("A", 50, 60), Booking("A", 200.4, 210.4));

        Assert.Equal([first.Bookings[1].Id, first.Bookings[2].Id], third.Bookings.Select(booking => booking.Id));
        Assert.Equal(first.Bookings[0].Id, changes.Dropped.Single().Id);
        Assert.Equal(3, first.Bookings.DistinctBy(booking => booking.Id).Count());
    }

    [Fact]
    public void A_new_booking_never_takes_an_old_ones_id()
    {
        var first = Planned(null, null, Booking("A", 100, 110, "r1"));
        var second = Planned(first, new Changes(), Booking("A", 0, 10, "r1"), Booking("A", 100, 110, "r1"));

        Assert.Equal(first.Bookings[0].Id, second.Bookings[1].Id);
        Assert.NotEqual(first.Bookings[0].Id, second.Bookings[0].Id);
    }

    [Fact]
    public void A_test_keeps_its_id_even_in_a_fresh_plan() => Assert.Equal(
        Planned(null, null, Booking("A", 0, 10, "SQM")).Bookings[0].Id,
        Planned(null, null, Booking("B", 0, 10, "SQM"), Booking("A", 500, 510, "SQM", "kiruna-1")).Bookings[1].Id);

    [Fact]
    public void Scenarios_that_differ_in_anything_but_their_search_share_no_id()
    {
        Action<Scenario>[] edits =
        [
            _ => { },
            scenario => scenario.Name = "west",
            scenario => scenario.Horizon = Between(5000, 6000),
            scenario => scenario.Sites.Add(new Site { Name = "kiruna" }),
        ];

        Assert.Distinct(edits.SelectMany(IdsAfter));
        Assert.Equal(IdsAfter(edits[0]), IdsAfter(scenario => scenario.Search = new SearchSettings { Seed = 9 }));

        static IEnumerable<string> IdsAfter(Action<Scenario> edit)
        {
            var scenario = new Scenario { Horizon = Between(0, 1000) };
            var plan = new Plan { Bookings = { Booking("A", 0, 10, "SQM"), Booking("B", 20, 30) } };
            edit(scenario);
            new BookingIds(scenario, booking => booking.Clone()).Assign(plan);
            return plan.Bookings.Select(booking => booking.Id);
        }
    }

    [Fact]
    public void An_old_booking_before_the_horizon_is_past_and_one_after_it_is_dropped()
    {
        var first = Planned(null, null, Booking("A", -100, -90), Booking("A", 100, 110), Booking("A", 5000, 5010));
        var second = new Scenario(Scenario(Pass("A", 100, 110))) { ContactPlan = new() }.ReplannedFrom([.. first.Bookings]);

        Booking[] all = [.. second.Changes.Past, .. second.Bookings, .. second.Changes.Dropped];
        Assert.Equal(first.Bookings.Select(booking => booking.Id), all.Select(booking => booking.Id));
        Assert.Single(second.Changes.Past);
    }

    private static Move Moved(Booking from, int to) => new() { From = from, To = Booking("A", to, to + 10) };

    private static Plan Planned(Plan baseline, Changes changes, params Booking[] bookings)
    {
        var plan = new Plan { Bookings = { bookings }, Changes = changes };
        var scenario = new Scenario { Horizon = Between(0, 1000), Baseline = new() { Bookings = { baseline?.Bookings ?? [] } } };
        new BookingIds(scenario, booking => booking.Clone()).Assign(plan);
        return plan;
    }
}
