namespace Gsc.Scheduling.Core.Time;

/// <summary>A stretch of time in seconds since the horizon's start. It includes its start, and excludes its end.</summary>
/// <remarks>
/// The end may lie before the start, as after <see cref="Intersect"/> or a negative <see cref="Widen"/>. Such a window is
/// empty, and its negative length says by how much it falls short. The default is the empty window at the horizon's start.
/// <see cref="Overlaps"/> and <see cref="Contains"/> compare ends only, so they treat an empty window as a moment.
/// </remarks>
public readonly record struct TimeWindow(int Start, int End) : IInterval
{
    public int Seconds => End - Start;

    public bool IsEmpty => End <= Start;

    public bool Overlaps(TimeWindow other) => Start < other.End && other.Start < End;

    public bool Contains(TimeWindow other) => Start <= other.Start && other.End <= End;

    /// <summary>What both share, which may be empty.</summary>
    public TimeWindow Intersect(TimeWindow other) => new(Math.Max(Start, other.Start), Math.Min(End, other.End));

    public TimeWindow Widen(int secondsBefore, int secondsAfter) => new(Start - secondsBefore, End + secondsAfter);
}
