using System.Diagnostics;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// A time that runs out from now on. Each part of the work takes a share of what is left, so that a part which overruns on a slow
/// machine shortens the later ones alike, and starves none. The default has no limit.
/// </summary>
/// <param name="time">Null for no limit.</param>
internal readonly struct Countdown(TimeSpan? time)
{
    private readonly long _began = Stopwatch.GetTimestamp();

    /// <summary>Below zero once it is over.</summary>
    public TimeSpan? Left => time - Stopwatch.GetElapsedTime(_began);

    public bool IsOver => Left <= TimeSpan.Zero;
}
