using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Time;

/// <summary>The time to plan. Compiled data counts whole seconds from its start.</summary>
public sealed record Horizon(long StartUnixSeconds, int LengthSeconds)
{
    // About 16 years: far outside any horizon, and small enough that sums of times and durations cannot overflow.
    private const int FarthestSeconds = 500_000_000;

    public TimeWindow Window => new(0, LengthSeconds);

    public static long UnixSecondsOf(Timestamp time) => time.Seconds + (time.Nanos >= 500_000_000 ? 1 : 0);

    public int SecondsOf(Timestamp time) => SecondsOf(UnixSecondsOf(time));

    public int SecondsOf(long unixSeconds) => (int)Math.Clamp(unixSeconds - StartUnixSeconds, -FarthestSeconds, FarthestSeconds);

    /// <summary>The last moment at or before a time that is a multiple of a step on the clock, such as a quarter hour.</summary>
    public int AlignDown(int seconds, int stepSeconds)
    {
        var past = (int)((StartUnixSeconds + seconds) % stepSeconds);
        return seconds - (past < 0 ? past + stepSeconds : past);
    }

    public Timestamp TimestampOf(int seconds) => new() { Seconds = StartUnixSeconds + seconds };

    public Interval IntervalOf(TimeWindow window) => new() { Start = TimestampOf(window.Start), End = TimestampOf(window.End) };

    public string Format(int seconds) => Times.Format(StartUnixSeconds + seconds);

    public string Format(TimeWindow window) => $"{Format(window.Start)} to {Format(window.End)}";
}
