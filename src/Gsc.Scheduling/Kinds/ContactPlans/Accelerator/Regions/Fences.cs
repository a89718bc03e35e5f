using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Regions;

/// <summary>
/// Shares one antenna's or one satellite's time among the regions. A contact holds it from its start until a gap after its
/// end, and so reaches across a cut. At each cut, that overlap is lent to the region before or to the one after, by lot.
/// </summary>
/// <param name="cuts">Where each region starts. A contact belongs to the one that it starts in.</param>
internal sealed class Fences(int[] cuts)
{
    // Later than any contact, with room to add to it.
    private const int Never = int.MaxValue - 1;

    private readonly int[] _firstStart = new int[cuts.Length];
    private readonly int[] _lastRelease = new int[cuts.Length];
    private readonly TimeWindow[] _windows = new TimeWindow[cuts.Length];

    /// <summary>When a region may hold it. No two overlap. A contact that does not lie in its region's must stay.</summary>
    public TimeWindow this[int region] => _windows[region];

    public void Clear()
    {
        Array.Fill(_firstStart, Never);
        Array.Clear(_lastRelease);
    }

    public void Add(int region, TimeWindow held) =>
        (_firstStart[region], _lastRelease[region]) =
            (Math.Min(_firstStart[region], held.Start), Math.Max(_lastRelease[region], held.End));

    /// <param name="overlapSeconds">How far a new contact may reach across a cut.</param>
    public void Draw(int overlapSeconds, Rng random) => Draw(overlapSeconds, lendsWholeGaps: false, random);

    /// <summary>
    /// For a satellite with a greatest gap. Each gap across a cut goes wholly to one region, and the contact at its far end
    /// stays, so that no two regions lengthen one gap.
    /// </summary>
    public void DrawAtContacts(Rng random) => Draw(overlapSeconds: 0, lendsWholeGaps: true, random);

    private void Draw(int overlapSeconds, bool lendsWholeGaps, Rng random)
    {
        for (var region = cuts.Length - 2; region >= 0; region--)
        {
            _firstStart[region] = Math.Min(_firstStart[region], _firstStart[region + 1]);
        }

        var (start, fence, released) = (0, 0, 0);
        for (var region = 1; region < cuts.Length; region++)
        {
            var (next, isLentToEarlier) = (_firstStart[region], random.Chance(0.5));
            released = Math.Max(released, _lastRelease[region - 1]);
            var wanted = lendsWholeGaps
                ? (isLentToEarlier ? next : released)
                : cuts[region] + (isLentToEarlier ? overlapSeconds : 0);
            fence = Math.Max(fence, Math.Min(Math.Max(wanted, released), next));

            // A window that misses a contact by a second makes it stay.
            var (shortOfLast, pastNext) = !lendsWholeGaps ? (0, 0) : fence == next ? (0, 1) : (1, 0);
            _windows[region - 1] = new TimeWindow(start, fence - shortOfLast);
            start = Math.Max(fence + pastNext, released);
        }

        _windows[^1] = new TimeWindow(start, Never);
    }
}
