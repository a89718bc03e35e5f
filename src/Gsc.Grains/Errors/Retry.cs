using System.Diagnostics;
using Orleans.Storage;

namespace Gsc.Grains.Errors;

/// <summary>Rides out failures that pass. The work must be safe to repeat.</summary>
internal static class Retry
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    // Covers a grain's move from a silo that drains or has died. A client has the patience for anything longer.
    private static readonly TimeSpan Failover = TimeSpan.FromSeconds(8);

    /// <summary>Whether a grain call failed because a silo came or went, or because the grain has to load afresh.</summary>
    public static bool IsFailover(Exception fault) =>
        fault is TimeoutException or OrleansException or InconsistentStateException or OperationCanceledException;

    /// <exception cref="UnavailableException">The grain has not answered after some seconds.</exception>
    public static async Task<T> AcrossFailoverAsync<T>(Func<Task<T>> call, CancellationToken cancellation)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return await call().WaitAsync(cancellation);
            }
            catch (Exception fault) when (IsFailover(fault))
            {
                await Task.Delay(Pause, cancellation);
                if (Stopwatch.GetElapsedTime(start) > Failover)
                {
                    throw new UnavailableException("No silo answers. The cluster may be recovering: try again shortly.");
                }
            }
        }
    }

    /// <summary>Tries for as long as the store is down.</summary>
    public static async Task<T> UntilAvailableAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return await work();
            }
            catch (UnavailableException)
            {
                await Task.Delay(Pause, cancellation);
            }
        }
    }
}
