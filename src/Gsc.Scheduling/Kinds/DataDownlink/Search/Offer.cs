using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>Free time in one of a satellite's openings, with the energy that a booking there would cost.</summary>
internal readonly record struct Offer(int Opening, int Pass, TimeWindow Time, double RateMbps)
{
    public double PerBooking { get; init; }

    /// <summary>For each minute that is begun.</summary>
    public double PerMinute { get; init; }

    public double PerSecond { get; init; }

    public double EnergyOf(int seconds) => PerBooking + (PerMinute * Seconds.MinutesBegun(seconds)) + (PerSecond * seconds);
}
