using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// The dual half of the solver for one <see cref="RowSet"/>: a price for each row, which rises while the row is over its
/// most, and falls below zero while it is under its least.
/// </summary>
/// <remarks>
/// All sums are of whole numbers, so no order of adding changes them. A running sum may wrap around, since only the
/// differences between a run's two ends are used.
/// </remarks>
internal sealed class RowPrices(RowSet rows, float shortfallPenalty)
{
    /// <summary>A column's value of 1, as a whole number.</summary>
    public const float ValueScale = 1 << 15;

    /// <summary>A price of 1, as a whole number.</summary>
    public const float PriceScale = 1 << 22;

    private readonly float[] _prices = new float[rows.Length];
    private readonly float[] _stepSizes = new float[rows.Length];

    // Between steps, the sum of the block's prices before each row. A step borrows it for the rows' loads.
    private readonly int[] _sums = new int[rows.Length];

    public RowSet Rows => rows;

    /// <summary>The difference between a run's two ends is its price, in <see cref="PriceScale"/>.</summary>
    public ReadOnlySpan<int> Sums => _sums;

    /// <summary>A step overshoots on purpose, so a price may lie a little outside its range.</summary>
    public ReadOnlySpan<float> Of(int block) => _prices.AsSpan(rows.RowsOfBlock[block].Range);

    /// <summary>Dividing each row's step by the summed lengths of its columns keeps the matrix's norm within 1.</summary>
    public void Prepare(int block)
    {
        var changes = new long[rows.Blocks[block].Length];
        foreach (var (_, from, to) in rows.Blocks[block].Runs)
        {
            changes[from] += to - from;
            changes[to] -= to - from;
        }

        var stepSizes = _stepSizes.AsSpan(rows.RowsOfBlock[block].Range);
        for (var (row, lengths) = (0, 0L); row < changes.Length; row++)
        {
            lengths += changes[row];
            stepSizes[row] = rows.StepShare / Math.Max(1, lengths);
        }
    }

    /// <summary>Takes over the prices of the block that this one was narrowed from.</summary>
    public void Inherit(int block, ReadOnlySpan<float> widerPrices, int[] heirs)
    {
        var prices = _prices.AsSpan(rows.RowsOfBlock[block].Range);
        for (var row = 0; row < heirs.Length; row++)
        {
            if (heirs[row] >= 0)
            {
                prices[heirs[row]] += widerPrices[row];
            }
        }

        SumPrices(block);
    }

    /// <param name="values">Of all columns, in <see cref="ValueScale"/>.</param>
    public void Step(int block, int[] values, float stepSize)
    {
        SumLoads(block, values);
        MovePrices(block, stepSize);
        SumPrices(block);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumLoads(int block, int[] values)
    {
        var loads = _sums.AsSpan(rows.RowsOfBlock[block].Range);
        loads.Clear();
        foreach (ref readonly var run in rows.Blocks[block].Runs.AsSpan())
        {
            var value = values[run.Column];
            loads[run.From] += value;
            loads[run.To] -= value;
        }

        var sum = 0;
        foreach (ref var load in loads)
        {
            load = sum += load;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MovePrices(int block, float stepSize)
    {
        var range = rows.RowsOfBlock[block].Range;
        var prices = Vectors.Of(_prices.AsSpan(range));
        var loads = Vectors.Of(_sums.AsSpan(range));
        var stepSizes = Vectors.Of(_stepSizes.AsSpan(range));
        var least = Vectors.Of(rows.Blocks[block].Least.AsSpan());
        var most = Vectors.Of(rows.Blocks[block].Most.AsSpan());
        var (zero, floor) = (Vector<float>.Zero, new Vector<float>(-shortfallPenalty));
        for (var i = 0; i < prices.Length; i++)
        {
            var (price, load, step) = (prices[i], Vector.ConvertToSingle(loads[i]) * (1 / ValueScale), stepSizes[i] * stepSize);
            var over = Vector.MaxNative(price + (step * (load - most[i])), zero);
            var under = Vector.ClampNative(price + (step * (load - least[i])), floor, zero);
            var next = over + Vector.ConditionalSelect(Vector.GreaterThan(least[i], zero), under, zero);
            prices[i] = Vectors.Flushed(price + (PrimalDualSolver.Overshoot * (next - price)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumPrices(int block)
    {
        var range = rows.RowsOfBlock[block].Range;
        var sums = _sums.AsSpan(range);
        var prices = Vectors.Of(_prices.AsSpan(range));
        var scaled = Vectors.Of(sums);
        for (var i = 0; i < prices.Length; i++)
        {
            scaled[i] = Vector.ConvertToInt32(prices[i] * PriceScale);
        }

        var sum = 0;
        foreach (ref var price in sums)
        {
            (price, sum) = (sum, sum + price);
        }
    }
}
