namespace Gsc.Scheduling.Core.Time;

/// <summary>Any set of moments, held as sorted windows that neither overlap nor touch.</summary>
public sealed class TimeSet
{
    private readonly TimeWindow[] _windows;

    public TimeSet(IEnumerable<TimeWindow> windows)
    {
        var merged = new List<TimeWindow>();
        foreach (var window in windows.Where(window => !window.IsEmpty).OrderBy(window => window.Start))
        {
            if (merged.Count > 0 && window.Start <= merged[^1].End)
            {
                merged[^1] = merged[^1] with { End = Math.Max(merged[^1].End, window.End) };
            }
            else
            {
                merged.Add(window);
            }
        }

        _windows = [.. merged];
    }

    public static TimeSet Empty { get; } = new([]);

    public IReadOnlyList<TimeWindow> Windows => _windows;

    public bool IsEmpty => _windows.Length == 0;

    public bool Overlaps(TimeWindow window)
    {
        var first = FirstEndingAfter(window.Start);
        return first < _windows.Length && _windows[first].Start < window.End;
    }

    public int SecondsWithin(TimeWindow window)
    {
        var seconds = 0;
        for (var i = FirstEndingAfter(window.Start); i < _windows.Length && _windows[i].Start < window.End; i++)
        {
            seconds += _windows[i].Intersect(window).Seconds;
        }

        return seconds;
    }

    /// <summary>The parts of a window that lie outside this set, in order.</summary>
    public IEnumerable<TimeWindow> GapsWithin(TimeWindow window)
    {
        var start = window.Start;
        for (var i = FirstEndingAfter(start); i < _windows.Length && _windows[i].Start < window.End; i++)
        {
            if (start < _windows[i].Start)
            {
                yield return new TimeWindow(start, _windows[i].Start);
            }

            start = _windows[i].End;
        }

        if (start < window.End)
        {
            yield return new TimeWindow(start, window.End);
        }
    }

    private int FirstEndingAfter(int time)
    {
        var (low, high) = (0, _windows.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _windows[middle].End > time ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
