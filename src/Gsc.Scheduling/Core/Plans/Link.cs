using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>A compiled booking: positions in place of names, and seconds since the horizon's start.</summary>
/// <param name="Satellite"><see cref="None"/> for a request without a satellite.</param>
/// <param name="Task"><see cref="None"/> where the kind of demand has no tasks.</param>
public readonly record struct Link(int Satellite, int Antenna, int Task, int Start, int End)
{
    public const int None = -1;

    public TimeWindow Window => new(Start, End);

    public int Seconds => End - Start;

    /// <summary>In order of time.</summary>
    public static int Compare(Link a, Link b) =>
        (a.Start, a.End, a.Antenna, a.Satellite, a.Task).CompareTo((b.Start, b.End, b.Antenna, b.Satellite, b.Task));
}
