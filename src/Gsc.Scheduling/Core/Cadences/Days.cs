using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Cadences;

/// <summary>Days are blocks of 24 hours from the horizon's start. A contact counts on the day when it starts.</summary>
internal static class Days
{
    public static int Of(int time) => time / Seconds.PerDay;

    public static int WholeIn(Horizon horizon) => horizon.LengthSeconds / Seconds.PerDay;

    public static TimeWindow WindowOf(int day) => new(day * Seconds.PerDay, (day + 1) * Seconds.PerDay);
}
