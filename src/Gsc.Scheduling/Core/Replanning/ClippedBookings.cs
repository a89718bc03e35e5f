using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Lengthens the bookings that the old horizon's end clipped, where their kind books only whole passes.</summary>
internal static class ClippedBookings
{
    public static Commitments Lengthen(Commitments commitments, Network network)
    {
        var (old, byLink) = (commitments.Old, commitments.Old.ByLink.ToDictionary());
        return commitments with
        {
            Confirmed = [.. commitments.Confirmed.Select(Whole)],
            Previous = [.. commitments.Previous.Select(Whole)],
            Old = old with { ByLink = byLink, Lengthened = byLink.Keys.Except(old.ByLink.Keys).ToHashSet() },
        };

        Link Whole(Link link)
        {
            var whole = link.End == old.HorizonEnd
                ? link with { End = network.Demands[link.Demand].UnclippedEndOf(link with { Demand = 0 }) }
                : link;
            return byLink.TryAdd(whole, byLink[link]) && byLink.Remove(link) ? whole : link;
        }
    }
}
