using Gsc.Grains.Compute;
using Gsc.V1;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>
/// Bounds the campaigns that a silo runs at once, and with them its memory; the rest stay queued, in order of arrival.
/// Each priority has places of its own, so an urgent campaign never waits for a normal one to end.
/// </summary>
internal sealed class Turnstile(ComputePool pool)
{
    // Enough that a small campaign gets in beside a day's large ones. Bulk work gains nothing from more than fills the threads.
    private const int LeastPlaces = 16;

    private readonly Turns _low = new(Math.Max(2, pool.Threads));
    private readonly Turns _normal = new(Math.Max(LeastPlaces, 2 * pool.Threads));
    private readonly Turns _urgent = new(Math.Max(LeastPlaces, 2 * pool.Threads));

    /// <summary>The place, to be disposed; or null where the wait was given up.</summary>
    public async Task<IDisposable?> EnterAsync(Priority priority, CancellationToken giveUp)
    {
        var places = priority switch
        {
            Priority.Low => _low,
            Priority.Urgent => _urgent,
            _ => _normal,
        };
        try
        {
            return await places.TakeAsync(giveUp);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
