using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Where a booking may lie, and how long it may be there.</summary>
/// <param name="Antennas">All are needed at once.</param>
public readonly record struct PinPlace(int[] Antennas, TimeWindow Window, int ShortestSeconds, int LongestSeconds = int.MaxValue);

/// <summary>Lets a booking follow its pass, which fresh elements may have shifted by a few seconds.</summary>
internal static class PinFitter
{
    /// <summary>A pin on one antenna of an array pins them all. A pin that fits nowhere stays, for the checker to name.</summary>
    public static Link[] Fit(IEnumerable<Link> pins, Func<Link, IEnumerable<PinPlace>> placesOf) =>
        [.. pins.GroupBy(pin => pin.Piece()).SelectMany(piece => Fit([.. piece], placesOf(piece.First()))).Distinct()];

    /// <summary>
    /// The time nearest to a booking's that lies in a window and has an allowed length: cut where that will do, else
    /// shifted. Null where it would be another booking.
    /// </summary>
    public static TimeWindow? Nearest(Link booking, TimeWindow window, int shortestSeconds, int longestSeconds = int.MaxValue)
    {
        if (window.Seconds < shortestSeconds)
        {
            return null;
        }

        var lacking = Math.Max(0, shortestSeconds - booking.Seconds);
        var start = Math.Clamp(booking.Start - (lacking / 2), window.Start, window.End - shortestSeconds);
        var seconds = Math.Clamp(booking.End - start, shortestSeconds, Math.Min(longestSeconds, window.End - start));
        var time = new TimeWindow(start, start + seconds);
        return LinkMatcher.AreSame(booking, booking.At(time)) ? time : null;
    }

    private static IEnumerable<Link> Fit(Link[] piece, IEnumerable<PinPlace> places)
    {
        var pin = piece[0];
        var fits = from place in places
                   where piece.All(link => place.Antennas.Contains(link.Antenna))
                   let time = Nearest(pin, place.Window, place.ShortestSeconds, place.LongestSeconds)
                   where time is not null
                   orderby place.Antennas.Length, Math.Abs(time.Value.Start - pin.Start) + Math.Abs(time.Value.End - pin.End)
                   select place.Antennas.Select(antenna => pin.At(time.Value) with { Antenna = antenna });
        return fits.FirstOrDefault(piece);
    }
}
