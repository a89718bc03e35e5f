using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

internal static class TimeOrder
{
    /// <summary>The positions below a count, by their group, then by start, then by end, then in their own order.</summary>
    public static int[] Of(int count, int groupCount, Func<int, int> groupOf, Func<int, TimeWindow> windowOf, Cores cores)
    {
        var order = Buckets.Sort(count, groupCount, groupOf, out var groups);
        var keys = new long[count];
        cores.For(groupCount, group => Sort(order.AsSpan(groups[group].Range), keys.AsSpan(groups[group].Range), windowOf));
        return order;
    }

    private static void Sort(Span<int> positions, Span<long> keys, Func<int, TimeWindow> windowOf)
    {
        for (var i = 0; i < keys.Length; i++)
        {
            var (start, end) = windowOf(positions[i]);
            keys[i] = ((long)start << 32) | (uint)end;
        }

        // The sort is not stable, so positions with equal times are put in order again.
        keys.Sort(positions);
        for (int from = 0, to = 1; to <= keys.Length; to++)
        {
            if (to == keys.Length || keys[to] != keys[from])
            {
                positions[from..to].Sort();
                from = to;
            }
        }
    }
}
