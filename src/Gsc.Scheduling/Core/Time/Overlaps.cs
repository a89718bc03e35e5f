namespace Gsc.Scheduling.Core.Time;

/// <summary>Finds what overlaps by one sweep along the time line, in place of trying every pair.</summary>
public static class Overlaps
{
    /// <summary>Each pair once, the one that starts sooner first.</summary>
    public static IEnumerable<(T First, T Second)> Pairs<T>(IEnumerable<T> items, Func<T, TimeWindow> windowOf)
    {
        var active = new List<T>();
        foreach (var item in items.OrderBy(item => windowOf(item).Start))
        {
            active.RemoveAll(other => windowOf(other).End <= windowOf(item).Start);
            foreach (var other in active)
            {
                yield return (other, item);
            }

            active.Add(item);
        }
    }

    /// <summary>Each group of two or more that share a moment, and that no other item could join.</summary>
    public static IEnumerable<T[]> Cliques<T>(IEnumerable<T> items, Func<T, TimeWindow> windowOf)
    {
        var active = new List<T>();
        foreach (var item in items.OrderBy(item => windowOf(item).Start))
        {
            T[] before = [.. active];
            if (active.RemoveAll(other => windowOf(other).End <= windowOf(item).Start) > 0 && before.Length > 1)
            {
                yield return before;
            }

            active.Add(item);
        }

        if (active.Count > 1)
        {
            yield return [.. active];
        }
    }

    /// <summary>Each unbroken stretch of time that items cover, with those items.</summary>
    public static IEnumerable<(TimeWindow Time, T[] Items)> Stretches<T>(IEnumerable<T> items, Func<T, TimeWindow> windowOf)
    {
        var sorted = items.OrderBy(item => windowOf(item).Start).ToArray();
        for (int first = 0, next = 0; first < sorted.Length; first = next)
        {
            var time = windowOf(sorted[next++]);
            for (; next < sorted.Length && windowOf(sorted[next]).Start < time.End; next++)
            {
                time = time with { End = Math.Max(time.End, windowOf(sorted[next]).End) };
            }

            yield return (time, sorted[first..next]);
        }
    }
}
