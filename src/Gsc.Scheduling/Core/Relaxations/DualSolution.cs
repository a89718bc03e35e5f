using Gsc.Scheduling.Core.Parallelism;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// The prices at one step, and what they prove. Any prices within their ranges give a bound (weak duality), and it is added
/// up in whole numbers, so it holds however far the solver is from the optimum.
/// </summary>
internal sealed class DualSolution
{
    private const double Scale = RowPrices.PriceScale;

    private readonly PackingProblem _problem;

    // For each row set, the sum of the block's prices before each row.
    private readonly long[][] _sums;

    public DualSolution(PackingProblem problem, RowPrices[] prices, Cores cores)
    {
        (_problem, _sums) = (problem, Array.ConvertAll(prices, set => new long[set.Rows.Length]));
        var blocks = prices.SelectMany((set, i) =>
            cores.Map(set.Rows.Blocks.Length, block => SumPrices(set, block, _sums[i]))).ToList();
        var profits = cores.MapRanges(problem.ColumnCount, columns =>
        {
            var profit = 0L;
            for (var column = columns.From; column < columns.To; column++)
            {
                profit += Math.Max(0, ScaledReducedWorth(column));
            }

            return profit;
        });
        Bound = (blocks.Sum(block => block.Charge) + profits.Sum()) / Scale;
        ShortfallPrice = -blocks.Select(block => block.Lowest).DefaultIfEmpty().Min() / Scale;
    }

    /// <summary>
    /// No choice that reaches every least is worth more. One that falls short may be worth <see cref="ShortfallPrice"/> more
    /// for each column that is missing.
    /// </summary>
    public double Bound { get; }

    /// <summary>From 0 to the problem's penalty.</summary>
    public double ShortfallPrice { get; }

    /// <summary>What a result calls a bound from these prices.</summary>
    public string Method => ShortfallPrice > 0 ? "linear relaxation, among plans with no more violations" : "linear relaxation";

    /// <summary>What a column pays for its rows of one set. It is below zero where they are short of their least.</summary>
    public float PriceOf(int column, int rowSet) => (float)(ScaledPrice(column, rowSet) / Scale);

    /// <summary>A column's worth less all its prices. Below zero, choosing it lowers the bound by as much.</summary>
    public float ReducedWorth(int column) => (float)(ScaledReducedWorth(column) / Scale);

    private (long Charge, long Lowest) SumPrices(RowPrices set, int block, long[] allSums)
    {
        var prices = set.Of(block);
        var sums = allSums.AsSpan(set.Rows.RowsOfBlock[block].Range);
        var (rows, sum, charge, lowest) = (set.Rows.Blocks[block], 0L, 0L, 0L);
        for (var row = 0; row < prices.Length; row++)
        {
            var price = (long)(Scale * Math.Max(prices[row], rows.Least[row] > 0 ? -_problem.ShortfallPenalty : 0));
            (sums[row], sum, lowest) = (sum, sum + price, Math.Min(lowest, price));
            charge += price * (long)(price > 0 ? rows.Most[row] : rows.Least[row]);
        }

        return (charge, lowest);
    }

    private long ScaledPrice(int column, int rowSet)
    {
        var (from, to) = _problem.RowSets[rowSet].RowsOfColumn[column];
        return _sums[rowSet][to] - _sums[rowSet][from];
    }

    private long ScaledReducedWorth(int column)
    {
        var worth = (long)Math.Ceiling(Scale * _problem.Worths[column]);
        for (var rowSet = 0; rowSet < _sums.Length; rowSet++)
        {
            worth -= ScaledPrice(column, rowSet);
        }

        return worth;
    }
}
