namespace Gsc.Scheduling.Core.Plans;

/// <summary>A counting sort of the positions below a count.</summary>
internal static class Buckets
{
    /// <summary>The bucket of a position that is to be left out.</summary>
    public const int None = -1;

    /// <summary>Each bucket's part of the sorted positions.</summary>
    public static PositionRange[] Runs(int count, int bucketCount, Func<int, int> bucketOf)
    {
        var sizes = new int[bucketCount];
        for (var position = 0; position < count; position++)
        {
            if (bucketOf(position) is not None and var bucket)
            {
                sizes[bucket]++;
            }
        }

        var runs = new PositionRange[bucketCount];
        for (var (bucket, from) = (0, 0); bucket < bucketCount; from += sizes[bucket++])
        {
            runs[bucket] = new PositionRange(from, from + sizes[bucket]);
        }

        return runs;
    }

    /// <summary>The positions by bucket, and then in their own order.</summary>
    public static int[] Sort(int count, int bucketCount, Func<int, int> bucketOf, out PositionRange[] runs)
    {
        runs = Runs(count, bucketCount, bucketOf);
        var (order, next) = (new int[runs is [.., var last] ? last.To : 0], Array.ConvertAll(runs, run => run.From));
        for (var position = 0; position < count; position++)
        {
            if (bucketOf(position) is not None and var bucket)
            {
                order[next[bucket]++] = position;
            }
        }

        return order;
    }
}
