namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>A column, and the unbroken run of a block's rows that it lies in. The run is never empty.</summary>
internal readonly record struct RowRun(int Column, int From, int To);

/// <summary>What a row's columns should add up to at least, and may add up to at most.</summary>
internal readonly record struct RowLimits(int Least, int Most);

/// <summary>The rows of some whole resources, which one thread can work on alone. It is immutable.</summary>
internal sealed class RowBlock
{
    public RowBlock(RowRun[] runs, List<RowLimits> limits)
    {
        // A running sum ends one place after the last row.
        var length = Vectors.Padded(limits.Count + 1);
        (Runs, Least, Most) = (runs, new float[length], new float[length]);
        foreach (var (row, limit) in limits.Index())
        {
            (Least[row], Most[row]) = (limit.Least, limit.Most);
        }
    }

    public RowRun[] Runs { get; }

    public float[] Least { get; }

    public float[] Most { get; }

    /// <summary>With the empty rows at its end, which fill the last vector.</summary>
    public int Length => Most.Length;

    /// <summary>The block for some of its columns, without the rows that then follow from a neighbour or cannot bind.</summary>
    /// <param name="renumbered">Each column's new number, or -1 where it is left out.</param>
    /// <param name="heirs">For each row, the new one that it follows from, or -1 where it cannot bind.</param>
    public RowBlock Narrow(int[] renumbered, out int[] heirs)
    {
        var (starts, ends) = (new int[Length], new int[Length]);
        var kept = Array.FindAll(Runs, run => renumbered[run.Column] >= 0);
        foreach (var run in kept)
        {
            starts[run.From]++;
            ends[run.To]++;
        }

        var (limits, keptBefore) = (new List<RowLimits>(), new int[Length]);
        heirs = new int[Length];
        Array.Fill(heirs, -1);

        // Rows wait for an heir while columns only join, and pass to the last row that was kept while columns only leave.
        var (count, firstWaiting, isWithinLast) = (0, 0, false);
        for (var row = 0; row < Length - 1; row++)
        {
            count += starts[row] - ends[row];
            isWithinLast &= starts[row] == 0 && count > 0;
            if (isWithinLast && Least[row] == 0 && limits[^1].Most <= Most[row])
            {
                (heirs[row], firstWaiting) = (limits.Count - 1, row + 1);
            }
            else if (count == 0 || Least[row] > 0 || ends[row + 1] > 0 || Most[row + 1] > Most[row])
            {
                if (count > Most[row] || (count > 0 && Least[row] > 0))
                {
                    heirs.AsSpan(firstWaiting..(row + 1)).Fill(limits.Count);
                    limits.Add(new RowLimits((int)Least[row], (int)Most[row]));
                    isWithinLast = true;
                }

                firstWaiting = row + 1;
            }

            keptBefore[row + 1] = limits.Count;
        }

        foreach (ref var run in kept.AsSpan())
        {
            run = new RowRun(renumbered[run.Column], keptBefore[run.From], keptBefore[run.To]);
        }

        return new RowBlock(Array.FindAll(kept, run => run.From < run.To), limits);
    }
}
