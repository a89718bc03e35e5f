using System.Diagnostics;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>How long a part of the work may take: so many steps, or so much time if that runs out first.</summary>
/// <param name="Steps">At least 1.</param>
/// <param name="Time">Null where the result must not depend on the clock.</param>
internal readonly record struct Effort(int Steps, TimeSpan? Time = null)
{
    /// <summary>Starts the clock. The function gives the share that is spent after so many steps.</summary>
    public Func<int, double> Start()
    {
        var (steps, time, began) = (Steps, Time, Stopwatch.GetTimestamp());
        return step => Math.Max((double)step / steps, time switch
        {
            null => 0,
            { Ticks: <= 0 } => double.PositiveInfinity,
            { } limit => Stopwatch.GetElapsedTime(began) / limit,
        });
    }
}
