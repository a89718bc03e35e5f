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
        var changes = new Changes { Dropped = { Booking("A", 0, 10) }, Moved = { Moved(from: 100, to: 300) } };
        var second = Planned(first, changes, Booking("A", 200.2, 210.2), Booking("A", 300, 310));
        var later = new Changes { Moved = { Moved(from: 300, to: 50) } };
        var third = Planned(second, later, Booking("A", 50, 60), Booking("A", 200.4, 210.4));

        Assert.Equal([first.Bookings[1].Id, first.Bookings[2].Id], third.Bookings.Select(booking => booking.Id));
        Assert.Equal(first.Bookings[0].Id, changes.Dropped[0].Id);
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
    public void The_same_test_in_a_later_campaign_is_another_booking()
    {
        var later = new Plan { Bookings = { Booking("A", 5000, 5010, "SQM") } };
        BookingIds.Assign(later, [], At(5000).Seconds);

        Assert.NotEqual(Planned(null, null, Booking("A", 0, 10, "SQM")).Bookings[0].Id, later.Bookings[0].Id);
    }

    private static Move Moved(int from, int to) => new() { From = Booking("A", from, from + 10), To = Booking("A", to, to + 10) };

    private static Plan Planned(Plan baseline, Changes changes, params Booking[] bookings)
    {
        var plan = new Plan { Bookings = { bookings }, Changes = changes };
        BookingIds.Assign(plan, baseline?.Bookings ?? [], At(0).Seconds);
        return plan;
    }
}
