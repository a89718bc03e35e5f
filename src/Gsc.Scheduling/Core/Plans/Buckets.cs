namespace Gsc.Scheduling.Core.Plans;

internal static class Buckets
{
    /// <summary>The bucket of a position that is to be left out.</summary>
    public const int None = -1;

    /// <summary>A counting sort: the positions below a count, by bucket and then in their own order.</summary>
    /// <param name="runs">Each bucket's part of the result.</param>
    public static int[] Sort(int count, int bucketCount, Func<int, int> bucketOf, out PositionRange[] runs)
    {
        var sizes = new int[bucketCount];
        for (var position = 0; position < count; position++)
        {
            if (bucketOf(position) is not None and var bucket)
            {
                sizes[bucket]++;
            }
        }

        runs = new PositionRange[bucketCount];
        var total = 0;
        for (var bucket = 0; bucket < bucketCount; total += sizes[bucket++])
        {
            runs[bucket] = new PositionRange(total, total);
        }

        var order = new int[total];
        for (var position = 0; position < count; position++)
        {
            if (bucketOf(position) is not None and var bucket)
            {
                order[runs[bucket].To] = position;
                runs[bucket] = runs[bucket] with { To = runs[bucket].To + 1 };
            }
        }

        return order;
    }
}
