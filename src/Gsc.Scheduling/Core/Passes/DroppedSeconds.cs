using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>
/// Knows a plan that has been through a spreadsheet, which saves times as it shows them: often without their seconds. Nearly
/// every booking then misses its pass by a little, and listing those faults would hide their one cause.
/// </summary>
public static class DroppedSeconds
{
    public static bool AreAllWholeMinutes(IEnumerable<Booking> bookings) =>
        bookings.All(booking => IsWholeMinute(booking.Start?.Seconds) && IsWholeMinute(booking.End?.Seconds));

    /// <summary>What to tell the user, where that is why a plan breaks its rules; else null.</summary>
    public static string? Explain(World world, IList<Booking> bookings, PlanVerdict verdict)
    {
        if (!AreAllWholeMinutes(bookings))
        {
            return null;
        }

        // One near miss is as likely a slip of the hand.
        var broken = verdict.BrokenRules.SelectMany(rule => rule.Bookings).Distinct().ToList();
        var nearMisses = broken.Count(position =>
            world.Names.LinkOf(bookings[position], out _) is { } link && IsNearMiss(world, link));
        return nearMisses < 2 || 2 * nearMisses < broken.Count
            ? null
            : $"Every time is a whole minute, and {nearMisses} bookings miss their pass or its peak by less than one. It seems " +
              "that a spreadsheet dropped the seconds. Format the times as yyyy-mm-dd hh:mm:ss before saving, or save as XLSX.";
    }

    private static bool IsWholeMinute(long? unixSeconds) => unixSeconds % Seconds.PerMinute == 0;

    private static bool IsNearMiss(World world, Link link)
    {
        var position = world.Passes.Find(link.Satellite, world.Antennas[link.Antenna].Site, link.Window, Seconds.PerMinute - 1);
        if (position < 0)
        {
            return false;
        }

        var pass = world.Passes[position];
        int[] anchors = pass.HasPeak ? [link.Start, link.Start + (link.Seconds / 2), link.End] : [];
        return IsNear(link.Start, pass.Start) || IsNear(link.End, pass.End) || anchors.Any(time => IsNear(time, pass.Peak));
    }

    private static bool IsNear(int time, int mark) => Math.Abs(time - mark) is > 0 and < Seconds.PerMinute;
}
