using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Search;

/// <summary>What one antenna's bookings reserve.</summary>
/// <param name="Paid">From the first slot's opening to the last one's close.</param>
/// <param name="NeededSeconds">The slots, each cut off at the end of its last occupation.</param>
internal readonly record struct Bill(int Slots, int Days, int HourlySeconds, int NeededSeconds, TimeWindow Paid)
{
    public int ReservedSeconds => (Days * Seconds.PerDay) + HourlySeconds;
}

/// <summary>The rule of <see cref="Rules.Reservations"/>, without its lists and looking no further ahead than it must.</summary>
internal readonly struct SlotMeter(GroundAntenna antenna, Horizon horizon)
{
    private readonly PriceList _prices = antenna.Prices;
    private readonly int _setup = antenna.SetupSeconds;
    private readonly int _teardown = antenna.TeardownSeconds;

    // An aligned moment before any occupation, so that remainders are positive.
    private readonly int _origin = horizon.AlignDown(-antenna.SetupSeconds, antenna.Prices.AlignmentSeconds);

    public Bill Read(ReadOnlySpan<Stay> stays)
    {
        var (slots, days, hourlySeconds, unneededSeconds) = (0, 0, 0, 0);
        var (reservedUntil, lastEnd, next) = (int.MinValue, 0, 0);
        while (next < stays.Length)
        {
            var opens = Math.Max(Opening(stays[next]), reservedUntil);
            if (opens != reservedUntil)
            {
                unneededSeconds += slots++ == 0 ? 0 : reservedUntil - lastEnd;
            }

            var isDay = IsDay(stays[next..], opens, out var firstCloses);
            (days, hourlySeconds) = isDay ? (days + 1, hourlySeconds) : (days, hourlySeconds + firstCloses - opens);
            reservedUntil = isDay ? opens + Seconds.PerDay : firstCloses;
            for (; next < stays.Length && stays[next].End + _teardown <= reservedUntil; next++)
            {
                lastEnd = stays[next].End + _teardown;
            }
        }

        if (slots == 0)
        {
            return default;
        }

        var neededSeconds = (days * Seconds.PerDay) + hourlySeconds - unneededSeconds - (reservedUntil - lastEnd);
        return new Bill(slots, days, hourlySeconds, neededSeconds, new TimeWindow(Opening(stays[0]), reservedUntil));
    }

    /// <summary>Whether hourly slots from <paramref name="opens"/> on take more than the threshold of 24 hours.</summary>
    /// <param name="firstCloses">Where the answer is no: when the first of those slots closes.</param>
    private bool IsDay(ReadOnlySpan<Stay> stays, int opens, out int firstCloses)
    {
        var dayEnds = opens + Seconds.PerDay;
        var (slotOpens, slotCloses, earlierSeconds) = (opens, opens, 0);
        firstCloses = opens;
        foreach (var stay in stays)
        {
            var opening = Opening(stay);
            if (opening > slotCloses)
            {
                if (opening >= dayEnds || !_prices.HasDailyPrice)
                {
                    break;
                }

                (earlierSeconds, slotOpens) = (earlierSeconds + slotCloses - slotOpens, opening);
            }

            slotCloses = slotOpens + _prices.InWholeUnits(stay.End + _teardown - slotOpens);
            firstCloses = slotOpens == opens ? slotCloses : firstCloses;
            if (earlierSeconds + Math.Min(slotCloses, dayEnds) - slotOpens > _prices.DayThresholdSeconds)
            {
                return true;
            }
        }

        return false;
    }

    private int Opening(Stay stay) => stay.Start - _setup - ((stay.Start - _setup - _origin) % _prices.AlignmentSeconds);
}
