using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Rules;

/// <summary>A slot: unbroken time that is reserved on one antenna.</summary>
/// <param name="Days">How many times the daily price is in its cost.</param>
internal readonly record struct Reservation(int Antenna, TimeWindow Window, double Cost, int Days);

/// <summary>What a plan reserves and pays for, in plain code.</summary>
internal static class Reservations
{
    /// <param name="links">In order of time.</param>
    public static List<Reservation> Of(World world, IEnumerable<Link> links) =>
        [.. links.Where(link => !link.Window.IsEmpty)
            .GroupBy(link => link.Antenna)
            .OrderBy(row => row.Key)
            .SelectMany(row => Reserve(world, row))];

    private static IEnumerable<Reservation> Reserve(World world, IGrouping<int, Link> row)
    {
        var antenna = world.Antennas[row.Key];
        var prices = antenna.Prices;
        var work = row.Select(link => antenna.Occupation(link.Window)).ToList();
        var slots = new List<Reservation>();
        var reservedUntil = int.MinValue;
        while (CoverByTheHour(work, reservedUntil, prices, world.Horizon) is [var first, ..] hourly)
        {
            var day = new TimeWindow(first.Start, first.Start + Seconds.PerDay);
            var next = hourly.Sum(slot => Math.Max(0, slot.Intersect(day).Seconds)) > prices.DayThresholdSeconds
                ? new Reservation(row.Key, day, prices.Daily, Days: 1)
                : new Reservation(row.Key, first, Seconds.ToHours(first.Seconds) * prices.Hourly, Days: 0);
            if (next.Window.Start == reservedUntil)
            {
                var open = slots[^1];
                slots[^1] = new Reservation(
                    row.Key, open.Window with { End = next.Window.End }, open.Cost + next.Cost, open.Days + next.Days);
            }
            else
            {
                slots.Add(next);
            }

            reservedUntil = next.Window.End;
        }

        var offHours = world.Sites[antenna.Site].OffHours;
        return slots.Select(slot =>
        {
            var offSeconds = work.Where(slot.Window.Overlaps).Sum(offHours.SecondsWithin);
            return slot with { Cost = slot.Cost + (Seconds.ToHours(offSeconds) * prices.HourlySurcharge) };
        });
    }

    private static List<TimeWindow> CoverByTheHour(List<TimeWindow> work, int reservedUntil, PriceList prices, Horizon horizon)
    {
        var slots = new List<TimeWindow>();
        foreach (var occupation in work.Where(occupation => occupation.End > reservedUntil))
        {
            var (start, end) =
                (Math.Max(horizon.AlignDown(occupation.Start, prices.AlignmentSeconds), reservedUntil), occupation.End);
            if (slots.Count > 0 && start <= slots[^1].End)
            {
                (start, end) = (slots[^1].Start, Math.Max(end, slots[^1].End));
                slots.RemoveAt(slots.Count - 1);
            }

            slots.Add(new TimeWindow(start, start + prices.InWholeUnits(end - start)));
        }

        return slots;
    }
}
