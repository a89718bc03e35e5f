using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>A validated test.</summary>
/// <param name="Seconds">0 where it fills a whole pass.</param>
internal sealed record Procedure(string Name, int[] Satellites, Placement Placement, int Seconds)
{
    public required int MinPassSeconds { get; init; }

    public required double MinPeakElevationDeg { get; init; }

    public required IReadOnlyList<string> Needs { get; init; }

    /// <summary>From its earliest to its latest time.</summary>
    public required TimeWindow Allowed { get; init; }

    public required int? Deadline { get; init; }

    public required double Weight { get; init; }

    public required bool IsOptional { get; init; }

    /// <summary>The positions of the tests that come first on each satellite.</summary>
    public required int[] After { get; init; }

    public double LatenessAt(int end) =>
        Deadline is { } deadline ? Weight * Core.Time.Seconds.ToHours(Math.Max(0, end - deadline)) : 0;

    /// <summary>The starts at which it ends at, is centred on and starts at a peak.</summary>
    public int[] StartsAround(int peak) => [peak - Seconds, peak - (Seconds / 2), peak];
}
