using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Says what a replan kept, moved, dropped and added.</summary>
internal static class ChangeList
{
    public static Changes Of(World world, IReadOnlyList<Link> links)
    {
        var commitments = world.Commitments;
        var held = new LinkMatcher(links);
        var lost = commitments.Previous.Where(link => held.Find(link) < 0)
            .Select(world.Names.BookingOf)
            .Concat(commitments.Orphans);
        var fresh = links.Where(link => !commitments.IsFrozen(link) && commitments.FindPrevious(link) < 0)
            .Select(world.Names.BookingOf)
            .ToList();
        var unpaired = fresh.GroupBy(PurposeOf).ToDictionary(same => same.Key, same => same.ToList());

        var changes = new Changes { Kept = links.Count - fresh.Count };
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

    private static (string, string, string) PurposeOf(Booking booking) => (booking.Demand, booking.Satellite, booking.Task);
}
