using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Turns refusals, and bookings that reach in from before the horizon, into outages and blackouts.</summary>
internal static class Closures
{
    public static Setting Apply(Setting setting, Commitments commitments, Network network)
    {
        var ahead = commitments.Frozen.Concat(commitments.Confirmed).Concat(commitments.Previous).ToLookup(link => link.Antenna);
        var past = commitments.Past.Select(link => commitments.Old.ByLink[link]).Concat(commitments.Old.Strays).ToList();
        var pastOn = past.ToLookup(booking => booking.Antenna);
        var pastOf = past.ToLookup(booking => booking.Satellite, TimeOf);

        // A booking that is said to fail before it has begun would otherwise just be made again.
        var deniedOn = commitments.Old.Void
            .Where(booking => booking.Status == BookingStatus.Refused || TimeOf(booking).Start >= commitments.Now)
            .ToLookup(booking => booking.Antenna, TimeOf);

        return setting with
        {
            Antennas = setting.Antennas.With((antenna, position) =>
            {
                // A provider that refuses one time and confirms another across it has made an offer.
                var granted = new TimeSet(ahead[position].Where(commitments.Old.IsConfirmed).Select(network.Occupation));
                var closed = new TimeSet(deniedOn[antenna.Name].SelectMany(granted.GapsWithin).Concat(Held(position)));
                return antenna with { Closures = closed, Outages = new([.. antenna.Outages.Windows, .. closed.Windows]) };
            }),
            Satellites = setting.Satellites.With((satellite, _) => satellite with
            {
                Blackouts = new([.. satellite.Blackouts.Windows, .. pastOf[satellite.Name].Where(time => time.End > 0)]),
            }),
        };

        TimeWindow TimeOf(Booking booking) =>
            new(setting.Horizon.SecondsOf(booking.Start), setting.Horizon.SecondsOf(booking.End));

        // Where the dish was left pointing is not known, so it gets its longest turn, unless the old plan did with less.
        IEnumerable<TimeWindow> Held(int position)
        {
            var antenna = setting.Antennas[position];
            var next = ahead[position].Select(link => network.Occupation(link).Start).DefaultIfEmpty(int.MaxValue).Min();
            return pastOn[antenna.Name]
                .Select(booking => network.World.Names.LinkOf(booking, out _) is { } link
                    ? network.Occupation(link)
                    : TimeOf(booking).Widen(0, (int?)booking.Teardown?.Seconds ?? antenna.TeardownSeconds))
                .OrderBy(held => held.End)
                .TakeLast(1)
                .Select(held => held with { End = Math.Clamp(next, held.End, held.End + antenna.LongestTravelSeconds) });
        }
    }
}
