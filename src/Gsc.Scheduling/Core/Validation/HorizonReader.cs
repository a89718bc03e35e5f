using Gsc.Scheduling.Core.Time;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Validation;

internal static class HorizonReader
{
    private static readonly Place Place = new("horizon");
    private static readonly long Earliest = new DateTimeOffset(1957, 1, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds();
    private static readonly long Latest = new DateTimeOffset(2200, 1, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds();

    /// <summary>The horizon, or after an error a day that stands in for it while the rest is read.</summary>
    public static Horizon Read(Interval? interval, FindingList findings)
    {
        if (interval?.Start is null || interval.End is null)
        {
            findings.Error(Place, "A horizon with a start and an end is needed.");
            return new Horizon(0, Seconds.PerDay);
        }

        var (start, end) = (Horizon.UnixSecondsOf(interval.Start), Horizon.UnixSecondsOf(interval.End));
        if (Math.Min(start, end) < Earliest || Math.Max(start, end) > Latest)
        {
            findings.Error(Place, "The horizon must lie between the years 1957 and 2200.");
            return new Horizon(0, Seconds.PerDay);
        }

        var standIn = new Horizon(start, Seconds.PerDay);
        if (end > start && end - start <= FieldReader.LongestSeconds)
        {
            return standIn with { LengthSeconds = (int)(end - start) };
        }

        var (from, to) = (standIn.Format(0), new Horizon(end, 0).Format(0));
        findings.Error(Place / "end", end <= start
            ? $"The horizon is empty: its end, {to}, is not after its start, {from}."
            : $"The horizon from {from} to {to} is longer than three years.");
        return standIn;
    }
}
