using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>One way to book a pass: on an antenna, anywhere in a window that is clear of outages, blackouts and pins.</summary>
/// <param name="TurnaroundSeconds">What the antenna needs between two links, its longest turn included.</param>
/// <param name="HalfPoints">Twice what it adds to the assignment.</param>
/// <remarks>Its window is at least as long as its shortest booking. The default is no candidate.</remarks>
internal readonly record struct SharingCandidate(
    int Antenna, int Start, int End, int MinSeconds, int TurnaroundSeconds, int HalfPoints)
{
    public int LatestStart { get; init; } = End - MinSeconds;

    public int EarliestEnd { get; init; } = Start + MinSeconds;

    /// <summary>Its limits hold a booking so near to the old plan's that it counts as unchanged.</summary>
    public bool KeepsPrevious { get; init; }

    public TimeWindow Window => new(Start, End);

    public int EarliestEndFrom(int start) => Math.Max(start + MinSeconds, EarliestEnd);

    public int LatestStartFor(int end) => Math.Min(end - MinSeconds, LatestStart);

    /// <summary>Whether a booking fits between two times, which lie in its window.</summary>
    public bool Fits(TimeWindow room) => room.Start <= LatestStart && room.End >= EarliestEnd && room.Seconds >= MinSeconds;
}
