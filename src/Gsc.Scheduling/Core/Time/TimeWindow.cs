namespace Gsc.Scheduling.Core.Time;

/// <summary>A stretch of time in seconds since the horizon's start. It excludes its end.</summary>
public readonly record struct TimeWindow(int Start, int End)
{
    public int Seconds => End - Start;

    public bool IsEmpty => End <= Start;

    public bool Overlaps(TimeWindow other) => Start < other.End && other.Start < End;

    public bool Contains(TimeWindow other) => Start <= other.Start && other.End <= End;

    /// <summary>What both share, which may be empty.</summary>
    public TimeWindow Intersect(TimeWindow other) => new(Math.Max(Start, other.Start), Math.Min(End, other.End));

    public TimeWindow Widen(int secondsBefore, int secondsAfter) => new(Start - secondsBefore, End + secondsAfter);
}
