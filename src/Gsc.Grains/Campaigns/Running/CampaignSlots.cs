using Gsc.Grains.Compute;
using Gsc.V1;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>
/// Bounds how many campaigns a silo coordinates at once; the rest stay queued, in order of arrival. Each priority has slots
/// of its own, so an urgent campaign never waits for a normal one's.
/// </summary>
internal sealed class CampaignSlots(ComputePool pool)
{
    // Enough that a small campaign gets in beside a day's large ones. Bulk work gains nothing from more than fills the threads.
    private const int LeastSlots = 16;

    private readonly Turns _low = new(Math.Max(2, pool.Threads));
    private readonly Turns _normal = new(Math.Max(LeastSlots, 2 * pool.Threads));
    private readonly Turns _urgent = new(Math.Max(LeastSlots, 2 * pool.Threads));

    /// <summary>Last attempts run one at a time, so that one which kills the silo takes no other along.</summary>
    public Turns Quarantine { get; } = new();

    public Turns For(Priority priority) => priority switch
    {
        Priority.Low => _low,
        Priority.Urgent => _urgent,
        _ => _normal,
    };
}
