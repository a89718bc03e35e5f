namespace Gsc.Scheduling.Core.Time;

/// <summary>Items that each have a window, which may overlap, arranged to find those near a time.</summary>
public sealed class WindowIndex<T>
{
    private readonly (TimeWindow Window, T Item)[] _entries;
    private readonly int[] _starts;
    private readonly int[] _latestEnds;

    public WindowIndex(IEnumerable<(TimeWindow Window, T Item)> entries)
    {
        _entries = [.. entries.OrderBy(entry => entry.Window.Start)];
        _starts = Array.ConvertAll(_entries, entry => entry.Window.Start);
        _latestEnds = new int[_entries.Length];
        for (var i = 0; i < _entries.Length; i++)
        {
            _latestEnds[i] = Math.Max(_entries[i].Window.End, i > 0 ? _latestEnds[i - 1] : int.MinValue);
        }
    }

    /// <summary>Every entry that overlaps a window, in order of start, among a few that have ended before it.</summary>
    public ReadOnlySpan<(TimeWindow Window, T Item)> Near(TimeWindow window)
    {
        var first = CountUpTo(_latestEnds, window.Start);
        return _entries.AsSpan(first, Math.Max(0, CountUpTo(_starts, window.End - 1) - first));
    }

    public IEnumerable<T> Overlapping(TimeWindow window) =>
        Near(window).ToArray().Where(entry => entry.Window.Overlaps(window)).Select(entry => entry.Item);

    private static int CountUpTo(int[] sorted, int value)
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = sorted[middle] > value ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}

public static class WindowIndex
{
    /// <summary>An index for each key from 0 up to, but not including, <paramref name="count"/>.</summary>
    public static WindowIndex<T>[] ByKey<T>(int count, IEnumerable<(int Key, TimeWindow Window, T Item)> entries)
    {
        var byKey = entries.ToLookup(entry => entry.Key, entry => (entry.Window, entry.Item));
        return [.. Enumerable.Range(0, count).Select(key => new WindowIndex<T>(byKey[key]))];
    }
}
