using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>Fits pins into their requests' windows.</summary>
internal static class RequestPins
{
    /// <summary>A pin on one antenna of an array pins them all. A pin that fits nowhere stays, for the checker to name.</summary>
    public static IEnumerable<Link> Place(RequestDemand demand) =>
        demand.World.Commitments.Pins.GroupBy(pin => pin with { Antenna = 0 }).SelectMany(piece => Place(demand, [.. piece]));

    private static IEnumerable<Link> Place(RequestDemand demand, Link[] piece)
    {
        var (pin, request) = (piece[0], demand.Requests[piece[0].Task]);
        var windows = demand.WindowsOf(request)
            .Where(window => piece.All(link => window.Antennas.Contains(link.Antenna)))
            .OrderBy(window => window.Antennas.Length)
            .ThenBy(window => !window.Time.Contains(pin.Window));
        var shortest = Math.Min(pin.Seconds, Math.Max(request.LeastSeconds, request.ShortestPieceSeconds ?? 0));
        foreach (var window in windows)
        {
            if (FixedLinks.TimeOf(pin, [window.Time], shortest) is { } time)
            {
                return window.Antennas.Select(antenna => pin with { Antenna = antenna, Start = time.Start, End = time.End });
            }
        }

        return piece;
    }
}
