using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Ground;

/// <summary>An antenna's tariff, in the scenario's currency.</summary>
/// <param name="DayThresholdSeconds">Slots that take more than this of 24 hours become a day.</param>
public sealed record PriceList(
    double Hourly, double Daily, int DayThresholdSeconds, int AlignmentSeconds, int UnitSeconds, double HourlySurcharge)
{
    public static PriceList Free { get; } = new(0, 0, Seconds.PerDay, 15 * Seconds.PerMinute, Seconds.PerHour, 0);

    public double PerBooking { get; init; }

    public double PerMinute { get; init; }

    public bool PricesSlots => Hourly > 0 || Daily > 0 || HourlySurcharge > 0;

    public bool PricesBookings => PerBooking > 0 || PerMinute > 0;

    public bool HasDailyPrice => DayThresholdSeconds < Seconds.PerDay;

    /// <summary>The least that a reserved hour costs, alone or as part of a day.</summary>
    public double LeastHourly => HasDailyPrice ? Math.Min(Hourly, Daily / Seconds.ToHours(Seconds.PerDay)) : Hourly;

    /// <summary>What a booking of a length pays for itself, beside its slot and any surcharge.</summary>
    public double ChargeFor(int seconds) => PerBooking + (PerMinute * Seconds.MinutesBegun(seconds));

    /// <summary>A length of time, rounded up to what a slot may last.</summary>
    public int InWholeUnits(int seconds) => (seconds + UnitSeconds - 1) / UnitSeconds * UnitSeconds;
}
