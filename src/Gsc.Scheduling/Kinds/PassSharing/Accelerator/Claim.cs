using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>A pass that a plan may book or cancel.</summary>
/// <param name="Window">It covers all of its berths.</param>
/// <param name="Berths">Its part of <see cref="ClaimTable.Berths"/>.</param>
/// <param name="Previous">Its booking in the old plan.</param>
internal sealed record Claim(int Satellite, int Site, int Priority, TimeWindow Window, PositionRange Berths, Link? Previous)
{
    /// <summary>The same satellite's claims that overlap it, at other sites.</summary>
    public int[] Rivals { get; init; } = [];
}
