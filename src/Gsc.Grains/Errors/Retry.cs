using System.Diagnostics;
using Orleans.Storage;

namespace Gsc.Grains.Errors;

/// <summary>Rides out failures that pass. The work must be safe to repeat.</summary>
internal static class Retry
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    // Each try compresses its values again.
    private static readonly TimeSpan PauseForRoom = TimeSpan.FromSeconds(1);

    /// <summary>Whether a grain call failed because a silo came or went, or because the grain has to load afresh.</summary>
    public static bool IsFailover(Exception fault) =>
        fault is TimeoutException or OrleansException or InconsistentStateException or OperationCanceledException;

    /// <param name="patience">Counted from the first failure, which may only mean that this process was suspended.</param>
    /// <exception cref="UnavailableException">The grain has still not answered.</exception>
    public static async Task<T> AcrossFailoverAsync<T>(Func<Task<T>> call, TimeSpan patience, CancellationToken cancellation)
    {
        long? firstFailure = null;
        while (true)
        {
            try
            {
                return await call().WaitAsync(cancellation);
            }
            catch (Exception fault) when (IsFailover(fault))
            {
                await Task.Delay(Pause, cancellation);
                if (Stopwatch.GetElapsedTime(firstFailure ??= Stopwatch.GetTimestamp()) > patience)
                {
                    throw new UnavailableException("No silo answers. The cluster may be recovering: try again shortly.");
                }
            }
        }
    }

    /// <summary>Tries for as long as the store is down.</summary>
    public static Task<T> UntilAvailableAsync<T>(Func<Task<T>> work, CancellationToken cancellation) =>
        UntilAvailableAsync(work, waitsForRoom: () => false, cancellation);

    /// <param name="waitsForRoom">Asked each time that the store is full.</param>
    public static async Task<T> UntilAvailableAsync<T>(
        Func<Task<T>> work, Func<bool> waitsForRoom, CancellationToken cancellation)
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
            catch (StoreFullException) when (waitsForRoom())
            {
                await Task.Delay(PauseForRoom, cancellation);
            }
        }
    }
}
