using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Says what a replan kept, moved, dropped and added.</summary>
internal static class ChangeList
{
    public static Changes Of(Network network, IReadOnlyList<Link> links)
    {
        var (world, commitments) = (network.World, network.World.Commitments);
        var held = new LinkMatcher(links);
        var lost = commitments.Previous.Where(link => held.Find(link) < 0)
            .Select(link => commitments.Old.ByLink[link])
            .Concat(commitments.Orphans)
            .Select(booking => booking.Clone());
        var fresh = links
            .Where(link => !commitments.IsFrozen(link) && !commitments.IsConfirmed(link) && commitments.FindPrevious(link) < 0)
            .Select(world.Names.BookingOf)
            .ToList();
        var unpaired = fresh.GroupBy(PurposeOf).ToDictionary(same => same.Key, same => same.ToList());

        var changes = Settled(network);
        changes.Kept = links.Count - fresh.Count;
        foreach (var old in lost.OrderBy(booking => booking.Start))
        {
            // A booking has moved where a new one serves the same satellite and task; the nearest in time is taken.
            var heirs = unpaired.GetValueOrDefault(PurposeOf(old), []);
            if (heirs.MinBy(heir => Math.Abs(heir.Start.Seconds - old.Start.Seconds)) is { } moved)
            {
                heirs.Remove(moved);
                changes.Moved.Add(new Move { From = old, To = moved });
            }
            else
            {
                changes.Dropped.Add(old);
            }
        }

        changes.Added.Add(unpaired.Values.SelectMany(heirs => heirs).OrderBy(booking => booking.Start));
        return changes;
    }

    /// <summary>What is the same for every plan. An earlier replan's bookings are listed for as long as they matter.</summary>
    private static Changes Settled(Network network)
    {
        var (world, commitments, old) = (network.World, network.World.Commitments, network.World.Commitments.Old);
        var last = commitments.Past.GroupBy(link => (link.Demand, link.Satellite), (_, own) => own.Last()).ToHashSet();
        var past = commitments.Past
            .Where(link => !old.EarlierIds.Contains(old.ByLink[link].Id) || last.Contains(link) || link.End > 0
                || network.Demands[link.Demand].Remembers(link with { Demand = 0 }))
            .Select(link => old.ByLink[link]);

        // A pass table names no satellite on a day when it has no pass, and that satellite's gap goes on.
        var lastStrays = old.Strays.GroupBy(stray => (stray.Demand, stray.Satellite), (_, own) => own.MaxBy(one => one.Start)!);
        var strays = old.Strays.Where(stray => !old.EarlierIds.Contains(stray.Id)).Union(lastStrays);
        var voided = old.Void
            .Where(booking => !old.EarlierIds.Contains(booking.Id) || old.Lost.Contains(booking)
                || world.Horizon.SecondsOf(booking.End) > commitments.Now)
            .ToLookup(booking => booking.Status);
        var changes = new Changes
        {
            Past = { past.Concat(strays).OrderBy(booking => booking.Start) },
            Refused = { voided[BookingStatus.Refused] },
            Failed = { voided[BookingStatus.Failed] },
            Shortened = { old.Shortened },
        };
        return changes.Clone();
    }

    private static (string, string, string) PurposeOf(Booking booking) => (booking.Demand, booking.Satellite, booking.Task);
}
