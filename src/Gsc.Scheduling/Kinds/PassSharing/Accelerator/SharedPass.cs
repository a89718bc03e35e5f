using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>A pass that a plan may book or cancel.</summary>
/// <param name="Window">It covers all of its candidates.</param>
/// <param name="Candidates">Its part of <see cref="SharingTable.Candidates"/>.</param>
/// <param name="Previous">Its booking in the old plan.</param>
internal sealed record SharedPass(
    int Satellite, int Site, int Priority, TimeWindow Window, PositionRange Candidates, Link? Previous)
{
    /// <summary>The same satellite's passes that overlap it, at other sites.</summary>
    public int[] Rivals { get; init; } = [];
}
