using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Says what to ask each provider for, and what to cancel with it.</summary>
internal static class ProviderActionList
{
    /// <param name="plan">With its changes and its ids.</param>
    public static IEnumerable<ProviderActions> Of(World world, Plan plan)
    {
        var old = world.Commitments.Old.ByLink.Values.ToDictionary(booking => booking.Id);

        // One antenna of an array may be given back its own time, with another partner.
        var moves = plan.Changes.Moved.Where(move => !AreAlike(move.To, move.From)).ToList();
        var moved = moves.Select(move => move.To.Id).ToHashSet();
        var ask = plan.Bookings.Where(booking => !AreAlike(booking, old.GetValueOrDefault(booking.Id))).ToList();

        // A proposal that follows its pass is asked for again under its id. A confirmation holds only for its own times,
        // but one that is only to be lengthened is not given up.
        var lapsed = ask.Where(booking => !moved.Contains(booking.Id) && !Lengthens(booking, old.GetValueOrDefault(booking.Id)))
            .Select(booking => old.GetValueOrDefault(booking.Id))
            .OfType<Booking>()
            .Where(booking => booking.Status == BookingStatus.Confirmed);
        var cancel = plan.Changes.Dropped.Concat(moves.Select(move => move.From)).Concat(lapsed);

        var (askOf, cancelOf) = (ask.ToLookup(ProviderOf), cancel.OrderBy(booking => booking.Start).ToLookup(ProviderOf));
        return askOf.Concat(cancelOf).Select(own => own.Key).Distinct().Order(StringComparer.Ordinal)
            .Select(name => new ProviderActions { Provider = name, Ask = { askOf[name] }, Cancel = { cancelOf[name] } });

        string ProviderOf(Booking booking) =>
            world.Antennas.Find(booking.Antenna) is >= 0 and var antenna
            && world.Sites[world.Antennas[antenna].Site] is { Message.Provider: not "" } site
                ? world.Providers[site.Provider].Name
                : "";
    }

    private static bool Lengthens(Booking booking, Booking? old) =>
        (booking.Antenna, booking.Start.Seconds) == (old?.Antenna, old?.Start.Seconds) && booking.End > old!.End;

    private static bool AreAlike(Booking booking, Booking? old) =>
        (booking.Antenna, booking.Start.Seconds, booking.End.Seconds) == (old?.Antenna, old?.Start.Seconds, old?.End.Seconds);
}
