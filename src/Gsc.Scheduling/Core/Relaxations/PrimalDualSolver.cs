using System.Numerics;
using System.Runtime.CompilerServices;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// Solves a packing problem's linear relaxation, in which a column's value may lie anywhere from 0 to 1. The method is that of
/// Chambolle and Pock, "A first-order primal-dual algorithm for convex problems with applications to imaging" (2011): values
/// follow their worth less their prices, and prices follow their rows' loads. Each column lies in runs of rows, so both take
/// only running sums.
/// </summary>
/// <remarks>
/// Fractions are only ever combined place by place, and sums are of whole numbers. So every step gives the same bits on any
/// number of threads and with vectors of any width. The loops are long and their calls few, so they are optimised from the start.
/// </remarks>
internal sealed class PrimalDualSolver
{
    /// <summary>Each step goes so many times as far as the plain method's. It converges below 2, and soonest near that.</summary>
    public const float Overshoot = 1.8f;

    private readonly RowPrices[] _prices;
    private readonly (RowPrices Prices, int Block)[] _blocks;
    private readonly float _stepShares;
    private readonly float[] _worths;
    private readonly float[] _values;

    // Each column's value one step further on, which is what the prices answer. A step borrows it for the columns' prices.
    private readonly int[] _forecasts;

    public PrimalDualSolver(PackingProblem problem, Cores cores)
    {
        Problem = problem;
        _prices = Array.ConvertAll(problem.RowSets, rows => new RowPrices(rows, problem.ShortfallPenalty));
        _blocks = [.. _prices.SelectMany(prices => prices.Rows.Blocks.Select((_, block) => (prices, block)))];
        _stepShares = problem.RowSets.Sum(rows => rows.StepShare);

        var length = Vectors.Padded(problem.ColumnCount);
        (_worths, _values, _forecasts) = (new float[length], new float[length], new int[length]);
        problem.Worths.CopyTo(_worths, 0);
        cores.For(_blocks.Length, i => _blocks[i].Prices.Prepare(_blocks[i].Block));
    }

    public PackingProblem Problem { get; }

    /// <summary>For each column. A step overshoots, so a value may lie a little outside 0 to 1.</summary>
    public ReadOnlySpan<float> Values => _values.AsSpan(0, Problem.ColumnCount);

    /// <param name="stepSize">How far a value moves for a gain of 1. The prices' steps are in inverse proportion.</param>
    /// <param name="push">What a column's worth gains from a value of 0 to one of 1, which drives values to either end.</param>
    public void Step(float stepSize, float push, Cores cores)
    {
        var priceStepSize = 1 / (stepSize * _stepShares);
        cores.ForRanges(_values.Length, columns => MoveValues(columns, stepSize, push));
        if (_values.Length <= Cores.RangeLength)
        {
            Array.ForEach(_blocks, part => part.Prices.Step(part.Block, _forecasts, priceStepSize));
        }
        else
        {
            cores.For(_blocks.Length, i => _blocks[i].Prices.Step(_blocks[i].Block, _forecasts, priceStepSize));
        }
    }

    public DualSolution Dual(Cores cores) => new(Problem, _prices, cores);

    /// <summary>Adds up to so much to each worth that the values follow.</summary>
    public void Blur(float most, Rng random)
    {
        foreach (ref var worth in _worths.AsSpan(0, Problem.ColumnCount))
        {
            worth += most * (float)random.NextDouble();
        }
    }

    /// <summary>A solver that goes on from here with some of the columns. Its bounds hold for those alone.</summary>
    public PrimalDualSolver Narrow(int[] columns, Cores cores)
    {
        var renumbered = new int[Problem.ColumnCount];
        Array.Fill(renumbered, -1);
        for (var i = 0; i < columns.Length; i++)
        {
            renumbered[columns[i]] = i;
        }

        var heirs = Array.ConvertAll(Problem.RowSets, rows => new int[rows.Blocks.Length][]);
        var problem = Problem with
        {
            Worths = Array.ConvertAll(columns, column => _worths[column]),
            RowSets = [.. Problem.RowSets.Select((rows, set) => rows.Narrow(renumbered, columns.Length, heirs[set], cores))],
        };
        var narrow = new PrimalDualSolver(problem, cores);
        Array.ConvertAll(columns, column => _values[column]).CopyTo(narrow._values, 0);
        foreach (var (set, prices) in narrow._prices.Index())
        {
            cores.For(heirs[set].Length, block => prices.Inherit(block, _prices[set].Of(block), heirs[set][block]));
        }

        return narrow;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveValues(PositionRange columns, float stepSize, float push)
    {
        SumPrices(columns);
        var values = Vectors.Of(_values.AsSpan(columns.Range));
        var worths = Vectors.Of(_worths.AsSpan(columns.Range));
        var forecasts = Vectors.Of(_forecasts.AsSpan(columns.Range));
        var half = new Vector<float>(0.5f);
        for (var i = 0; i < values.Length; i++)
        {
            var (value, price) = (values[i], Vector.ConvertToSingle(forecasts[i]) * (1 / RowPrices.PriceScale));
            var gain = worths[i] - price + (push * (value - half));
            var move = Vector.ClampNative(value + (stepSize * gain), Vector<float>.Zero, Vector<float>.One) - value;
            forecasts[i] = Vector.ConvertToInt32((value + move + move) * RowPrices.ValueScale);
            values[i] = Vectors.Flushed(value + (Overshoot * move));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumPrices(PositionRange columns)
    {
        var totals = _forecasts.AsSpan(columns.Range);
        totals.Clear();
        foreach (var prices in _prices)
        {
            var sums = prices.Sums;
            var runs = prices.Rows.RowsOfColumn.AsSpan(columns.From..Math.Min(columns.To, Problem.ColumnCount));
            for (var i = 0; i < runs.Length; i++)
            {
                totals[i] += sums[runs[i].To] - sums[runs[i].From];
            }
        }
    }
}
