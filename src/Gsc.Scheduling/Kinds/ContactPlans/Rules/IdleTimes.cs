using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Rules;

/// <summary>The gaps of all a site's antennas, so that one search tells whether any of them holds a pass.</summary>
internal sealed class IdleTimes
{
    // A gap that lies within another is left out, so both lists rise.
    private readonly List<int> _starts = [];
    private readonly List<int> _ends = [];

    public IdleTimes(IEnumerable<TimeWindow> gaps)
    {
        foreach (var (start, end) in gaps.OrderBy(gap => gap.Start).ThenByDescending(gap => gap.End))
        {
            if (_ends.Count == 0 || end > _ends[^1])
            {
                _starts.Add(start);
                _ends.Add(end);
            }
        }
    }

    public bool Holds(TimeWindow window)
    {
        var place = CollectionsMarshal.AsSpan(_starts).BinarySearch(window.Start);
        var latest = place < 0 ? ~place - 1 : place;
        return latest >= 0 && window.End <= _ends[latest];
    }
}
