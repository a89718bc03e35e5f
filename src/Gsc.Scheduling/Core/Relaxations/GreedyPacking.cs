using Gsc.Scheduling.Core.Parallelism;

namespace Gsc.Scheduling.Core.Relaxations;

internal static class GreedyPacking
{
    /// <summary>Takes the columns whose value is above a least one, the highest first, where all their rows have room.</summary>
    /// <returns>In order of column.</returns>
    public static int[] Choose(PackingProblem problem, ReadOnlySpan<float> values, float leastValue, Cores cores)
    {
        // The bits of a positive number sort as the number does, and the column breaks ties.
        var order = new List<long>();
        for (var column = 0; column < values.Length; column++)
        {
            if (values[column] > leastValue)
            {
                order.Add(((long)-BitConverter.SingleToInt32Bits(values[column]) << 32) + column);
            }
        }

        order.Sort();
        var rooms = Array.ConvertAll(problem.RowSets, rows => rows.Blocks.SelectMany(block => block.Most).ToArray());
        var chosen = new List<int>();
        foreach (var key in order)
        {
            cores.ThrowIfCancelled();
            if (TryTake(problem, (int)key, rooms))
            {
                chosen.Add((int)key);
            }
        }

        chosen.Sort();
        return [.. chosen];
    }

    private static bool TryTake(PackingProblem problem, int column, float[][] rooms)
    {
        for (var set = 0; set < rooms.Length; set++)
        {
            if (RoomsOf(set).Contains(0))
            {
                return false;
            }
        }

        for (var set = 0; set < rooms.Length; set++)
        {
            foreach (ref var room in RoomsOf(set))
            {
                room--;
            }
        }

        return true;

        Span<float> RoomsOf(int set) => rooms[set].AsSpan(problem.RowSets[set].RowsOfColumn[column].Range);
    }
}
