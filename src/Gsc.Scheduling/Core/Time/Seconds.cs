namespace Gsc.Scheduling.Core.Time;

/// <summary>How many seconds each longer unit has.</summary>
public static class Seconds
{
    public const int PerMinute = 60;
    public const int PerHour = 60 * PerMinute;
    public const int PerDay = 24 * PerHour;

    public static double ToHours(double seconds) => seconds / PerHour;

    public static int MinutesBegun(int seconds) => (seconds + PerMinute - 1) / PerMinute;

    /// <summary>The seconds of every minute that is begun.</summary>
    public static int ToWholeMinutes(int seconds) => MinutesBegun(seconds) * PerMinute;
}
