using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Prices;

/// <summary>A slot: unbroken time that is reserved on one antenna.</summary>
/// <param name="Days">How many times the daily price is in its cost.</param>
/// <remarks>Two slots of one antenna neither overlap nor touch. The default reserves nothing, at no cost.</remarks>
public readonly record struct Reservation(int Antenna, TimeWindow Window, double Cost, int Days);

/// <summary>What one antenna's bookings reserve, in plain code.</summary>
internal static class Reservations
{
    /// <param name="occupations">In order of time.</param>
    public static IEnumerable<Reservation> Of(World world, int antenna, List<TimeWindow> occupations)
    {
        var prices = world.Antennas[antenna].Prices;
        var slots = new List<Reservation>();
        var (reservedUntil, covered) = (int.MinValue, 0);
        while (covered < occupations.Count)
        {
            var hourly = CoverByTheHour(occupations.Skip(covered), reservedUntil, prices, world.Horizon);
            var first = hourly.First();
            var day = new TimeWindow(first.Start, first.Start + Seconds.PerDay);
            var isDay = prices.HasDailyPrice
                && hourly.TakeWhile(day.Overlaps).Sum(slot => slot.Intersect(day).Seconds) > prices.DayThresholdSeconds;
            var next = isDay
                ? new Reservation(antenna, day, prices.Daily, Days: 1)
                : new Reservation(antenna, first, Seconds.ToHours(first.Seconds) * prices.Hourly, Days: 0);
            if (next.Window.Start == reservedUntil)
            {
                var open = slots[^1];
                slots[^1] = new Reservation(
                    antenna, open.Window with { End = next.Window.End }, open.Cost + next.Cost, open.Days + next.Days);
            }
            else
            {
                slots.Add(next);
            }

            reservedUntil = next.Window.End;
            covered += occupations.Skip(covered).TakeWhile(occupation => occupation.End <= reservedUntil).Count();
        }

        var offHours = world.Sites[world.Antennas[antenna].Site].OffHours;
        return prices.HourlySurcharge == 0 ? slots : slots.Select(slot =>
        {
            var offSeconds = occupations.Where(slot.Window.Overlaps).Sum(offHours.SecondsWithin);
            return slot with { Cost = slot.Cost + (Seconds.ToHours(offSeconds) * prices.HourlySurcharge) };
        });
    }

    private static IEnumerable<TimeWindow> CoverByTheHour(
        IEnumerable<TimeWindow> occupations, int reservedUntil, PriceList prices, Horizon horizon)
    {
        TimeWindow? open = null;
        foreach (var occupation in occupations.Where(occupation => occupation.End > reservedUntil))
        {
            var (start, end) =
                (Math.Max(horizon.AlignDown(occupation.Start, prices.AlignmentSeconds), reservedUntil), occupation.End);
            if (open is { } extended && start <= extended.End)
            {
                (start, end) = (extended.Start, Math.Max(end, extended.End));
            }
            else if (open is { } closed)
            {
                yield return closed;
            }

            open = new TimeWindow(start, start + prices.InWholeUnits(end - start));
        }

        yield return open!.Value;
    }
}
