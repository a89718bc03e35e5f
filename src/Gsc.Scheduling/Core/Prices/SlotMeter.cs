using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;

namespace Gsc.Scheduling.Core.Prices;

/// <summary>What one antenna's bookings reserve.</summary>
/// <param name="Paid">From the first slot's opening to the last one's close.</param>
/// <param name="NeededSeconds">The slots, each cut off at the end of its last occupation.</param>
internal readonly record struct SlotReading(int Slots, int Days, int HourlySeconds, int NeededSeconds, TimeWindow Paid)
{
    public int ReservedSeconds => (Days * Seconds.PerDay) + HourlySeconds;

    /// <summary>The share of what is reserved that lies after a slot's last occupation.</summary>
    public double UnneededShare => Slots == 0 ? 0 : (double)(ReservedSeconds - NeededSeconds) / ReservedSeconds;

    public double CostAt(PriceList prices) => (Days * prices.Daily) + (Seconds.ToHours(HourlySeconds) * prices.Hourly);
}

/// <summary>The rule of <see cref="Reservations"/>, without its lists and looking no further ahead than it must.</summary>
/// <param name="setupSeconds">What to add before each interval that it reads, to get the time that the antenna is held.</param>
internal readonly struct SlotMeter(PriceList prices, Horizon horizon, int setupSeconds = 0, int teardownSeconds = 0)
{
    private readonly PriceList _prices = prices;
    private readonly int _setup = setupSeconds;
    private readonly int _teardown = teardownSeconds;

    // An aligned moment before any occupation, so that remainders are positive.
    private readonly int _origin = horizon.AlignDown(-2 * FieldReader.LongestSeconds, prices.AlignmentSeconds);

    public SlotReading Read<T>(ReadOnlySpan<T> bookings)
        where T : struct, IInterval
    {
        var (slots, days, hourlySeconds, unneededSeconds) = (0, 0, 0, 0);
        var (reservedUntil, lastEnd, next) = (int.MinValue, 0, 0);
        while (next < bookings.Length)
        {
            var opens = Math.Max(Opening(bookings[next].Start), reservedUntil);
            if (opens != reservedUntil)
            {
                unneededSeconds += slots++ == 0 ? 0 : reservedUntil - lastEnd;
            }

            var isDay = IsDay(bookings[next..], opens, out var firstCloses);
            (days, hourlySeconds) = isDay ? (days + 1, hourlySeconds) : (days, hourlySeconds + firstCloses - opens);
            reservedUntil = isDay ? opens + Seconds.PerDay : firstCloses;
            for (; next < bookings.Length && bookings[next].End + _teardown <= reservedUntil; next++)
            {
                lastEnd = bookings[next].End + _teardown;
            }
        }

        if (slots == 0)
        {
            return default;
        }

        var neededSeconds = (days * Seconds.PerDay) + hourlySeconds - unneededSeconds - (reservedUntil - lastEnd);
        return new SlotReading(
            slots, days, hourlySeconds, neededSeconds, new TimeWindow(Opening(bookings[0].Start), reservedUntil));
    }

    /// <summary>Whether hourly slots from <paramref name="opens"/> on take more than the threshold of 24 hours.</summary>
    /// <param name="firstCloses">Where the answer is no: when the first of those slots closes.</param>
    private bool IsDay<T>(ReadOnlySpan<T> bookings, int opens, out int firstCloses)
        where T : struct, IInterval
    {
        var dayEnds = opens + Seconds.PerDay;
        var (slotOpens, slotCloses, earlierSeconds) = (opens, opens, 0);
        firstCloses = opens;
        foreach (var booking in bookings)
        {
            var opening = Opening(booking.Start);
            if (opening > slotCloses)
            {
                if (opening >= dayEnds || !_prices.HasDailyPrice)
                {
                    break;
                }

                (earlierSeconds, slotOpens) = (earlierSeconds + slotCloses - slotOpens, opening);
            }

            slotCloses = slotOpens + _prices.InWholeUnits(booking.End + _teardown - slotOpens);
            firstCloses = slotOpens == opens ? slotCloses : firstCloses;
            if (earlierSeconds + Math.Min(slotCloses, dayEnds) - slotOpens > _prices.DayThresholdSeconds)
            {
                return true;
            }
        }

        return false;
    }

    private int Opening(int start) => start - _setup - ((start - _setup - _origin) % _prices.AlignmentSeconds);
}
