using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>Turns a checked plan into the message that a user gets.</summary>
internal sealed class PlanWriter(Network network, Scenario scenario)
{
    private readonly World _world = network.World;
    private readonly BookingIds _ids = new(scenario, network.World.Names.Respell);

    public Plan Write(CheckedPlan source, IEnumerable<string> labels)
    {
        var plan = new Plan
        {
            Labels = { labels },
            Scores = { source.Scores },
            Bookings = { source.Links.Select(link => BookingDetails.Of(link, _world, network.Occupation(link))) },
            Slots = { source.Bill.Slots.Where(slot => ListsSlotsOf(_world.Antennas[slot.Antenna])).Select(SlotOf) },
            Omissions = { network.Omissions(source.Links) },
            Changes = _world.Commitments.IsReplan ? ChangeList.Of(network, source.Links) : null,
        };
        if (_world.HasPrices)
        {
            var charges = source.Bill.ChargeByLink();
            plan.Costs = source.Bill.ToMessage(charges);
            foreach (var (booking, link) in plan.Bookings.Zip(source.Links))
            {
                booking.Cost = charges.GetValueOrDefault(link);
            }
        }

        var byDemand = source.Links.Zip(plan.Bookings).ToLookup(pair => pair.First.Demand, pair => pair.Second);
        foreach (var (position, demand) in network.Demands.Index())
        {
            demand.Describe(Link.OfDemand(source.Links, position), [.. byDemand[position]], plan);
        }

        _ids.Assign(plan);
        plan.Changes?.Actions.Add(ProviderActionList.Of(_world, plan));
        return plan;
    }

    private bool ListsSlotsOf(GroundAntenna antenna) =>
        antenna.Prices.PricesSlots || network.HasOwnScoreOfBill || network.Goals.Pursued.Contains(NetworkScores.Slots);

    private Slot SlotOf(Reservation slot) => new()
    {
        Antenna = _world.Antennas[slot.Antenna].Name,
        Start = _world.Horizon.TimestampOf(slot.Window.Start),
        End = _world.Horizon.TimestampOf(slot.Window.End),
        Cost = slot.Cost,
        Days = slot.Days,
    };
}
