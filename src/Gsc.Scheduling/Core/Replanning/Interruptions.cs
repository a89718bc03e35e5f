using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>A booking that an outage or a blackout cuts once it has begun is shortened, or else has failed.</summary>
internal static class Interruptions
{
    public static Commitments Apply(Network network)
    {
        var (world, commitments) = (network.World, network.World.Commitments);
        var failed = commitments.Old.Void.Select(booking => world.Names.LinkOf(booking, out _)).OfType<Link>().ToList();
        var brokenArrays = failed.ToLookup(link => link.Piece());
        var byLink = new Dictionary<Link, Booking>(commitments.Old.ByLink);
        var (flown, lost, shortened) = (new List<Link>(), new List<Booking>(), new List<Move>());
        foreach (var piece in commitments.Past.Concat(commitments.Frozen).GroupBy(link => link.Piece()))
        {
            var isBroken = piece.Any(link => brokenArrays[piece.Key].Any(other => network.AreOneArray(link, other)));
            var time = isBroken ? null : TimeFlown(network, [.. piece]);
            foreach (var link in piece)
            {
                byLink.Remove(link, out var booking);
                if (time is not { } kept)
                {
                    lost.Add(new Booking(booking) { Status = BookingStatus.Failed });
                    continue;
                }

                flown.Add(link.At(kept));
                byLink[flown[^1]] = kept == link.Window ? booking! : new(booking) { End = world.Horizon.TimestampOf(kept.End) };
                shortened.AddRange(kept == link.Window ? [] : [new Move { From = booking, To = byLink[flown[^1]] }]);
            }
        }

        return commitments with
        {
            Past = flown.FindAll(link => link.Start < 0),
            Frozen = flown.FindAll(link => link.Start >= 0),
            Old = commitments.Old with
            {
                ByLink = byLink,
                Void = [.. commitments.Old.Void, .. lost],
                Lost = lost,
                Shortened = shortened,
            },
        };
    }

    /// <summary>Null where what is left of it is of no use.</summary>
    /// <param name="piece">One link, or those of an array.</param>
    private static TimeWindow? TimeFlown(Network network, Link[] piece)
    {
        var (world, first) = (network.World, piece[0]);
        var blackouts = first.Satellite == Link.None ? TimeSet.Empty : world.Satellites[first.Satellite].Blackouts;
        var cutAt = Math.Min(
            FirstBreak(blackouts, first.Window),
            piece.Min(link => FirstBreak(world.Antennas[link.Antenna].Outages, link.Window)));
        if (cutAt == first.End)
        {
            return first.Window;
        }

        // It ends in time for its tear-down, so that it keeps the rules of every kind by itself.
        var end = piece.Min(link =>
        {
            var teardownSeconds = network.Occupation(link).End - link.End;
            return FirstBreak(world.Antennas[link.Antenna].Outages, link.Window.Widen(0, teardownSeconds)) - teardownSeconds;
        });
        var rest = first.Window with { End = Math.Min(cutAt, end) };
        return !rest.IsEmpty && network.Demands[first.Demand].MayBeCutTo(first.At(rest) with { Demand = 0 }) ? rest : null;
    }

    /// <summary>The window's end, where nothing breaks it.</summary>
    private static int FirstBreak(TimeSet breaks, TimeWindow window) =>
        breaks.GapsWithin(window).FirstOrDefault() is { IsEmpty: false } clear && clear.Start == window.Start
            ? clear.End
            : window.Start;
}
