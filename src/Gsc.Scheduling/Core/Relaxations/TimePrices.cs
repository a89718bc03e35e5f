using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// A price for each second of some rows, which is constant within each cell of a grid. No two links hold a row at once, so a
/// plan's links together never pay more than <see cref="Total"/>.
/// </summary>
/// <param name="span">Every hold that is priced must lie within it.</param>
/// <param name="rowCount">Any further rows are free.</param>
internal sealed class TimePrices(TimeWindow span, int cellSeconds, int rowCount)
{
    // In a longer opening the pairs of edges would be too many to try.
    private const int MostCellsSearched = 128;

    private readonly int _edgesPerRow = EdgesPerRow(span, cellSeconds);
    private readonly double _cellsPerSecond = 1.0 / cellSeconds;

    // For each row, the price of all its time up to each edge of the grid.
    private readonly double[] _sums = new double[rowCount * EdgesPerRow(span, cellSeconds)];

    /// <summary>The length of an array with a value for each cell, row by row.</summary>
    public int CellCount => _sums.Length;

    public int CellSeconds => cellSeconds;

    public double Total => Enumerable.Range(1, rowCount).Sum(rows => _sums[(rows * _edgesPerRow) - 1]);

    public static int EdgesPerRow(TimeWindow span, int cellSeconds) => (span.Seconds / cellSeconds) + 2;

    public void Set(ReadOnlySpan<float> pricePerSecond)
    {
        for (var first = 0; first < _sums.Length; first += _edgesPerRow)
        {
            for (var edge = first + 1; edge < first + _edgesPerRow; edge++)
            {
                _sums[edge] = _sums[edge - 1] + ((double)pricePerSecond[edge - 1] * cellSeconds);
            }
        }
    }

    /// <summary>What a link pays for all its rows, set-up and tear-down included, for each of its own seconds.</summary>
    public double RateOf(Opening opening, TimeWindow link)
    {
        var price = 0.0;
        foreach (var (row, before, after) in opening.Holds)
        {
            price += row < rowCount ? PriceUpTo(row, link.End + after) - PriceUpTo(row, link.Start - before) : 0;
        }

        return price / link.Seconds;
    }

    /// <summary>
    /// The least rate of any link in an opening. A rate is a ratio of functions that are linear between the cells' edges, so
    /// it is least where each end of the link is held by an edge, by the window, or by a limit on the length. For an
    /// opening of very many cells, it gives a rate that no link there is below.
    /// </summary>
    public double LeastRateIn(Opening opening, int shortestSeconds, int longestSeconds)
    {
        var (window, least) = (opening.Window, double.PositiveInfinity);
        if (window.Seconds / cellSeconds > MostCellsSearched)
        {
            return opening.Holds.Where(hold => hold.Row < rowCount).Sum(hold => LeastPriceIn(hold.Row, window));
        }

        int[] starts = [window.Start, .. opening.Holds.SelectMany(hold => EdgesWithin(window, hold.SecondsBefore))];
        int[] ends = [window.End, .. opening.Holds.SelectMany(hold => EdgesWithin(window, -hold.SecondsAfter))];
        Array.Sort(ends);
        foreach (var start in starts)
        {
            Try(start, start + shortestSeconds);
            Try(start, start + longestSeconds);
            var found = Array.BinarySearch(ends, start + shortestSeconds);
            for (var i = found < 0 ? ~found : found; i < ends.Length && ends[i] < start + longestSeconds; i++)
            {
                Try(start, ends[i]);
            }
        }

        foreach (var end in ends)
        {
            Try(end - shortestSeconds, end);
            Try(end - longestSeconds, end);
        }

        return least;

        void Try(int start, int end) =>
            least = window.Contains(new(start, end)) ? Math.Min(least, RateOf(opening, new(start, end))) : least;
    }

    /// <summary>Counts a link so many times. The running sum of the steps is then how much of each cell is held.</summary>
    public void AddUse(Span<float> steps, Opening opening, TimeWindow link, float times)
    {
        foreach (var (row, before, after) in opening.Holds)
        {
            if (row < rowCount)
            {
                AddStep(steps, Locate(row, link.Start - before), times);
                AddStep(steps, Locate(row, link.End + after), -times);
            }
        }

        static void AddStep(Span<float> steps, (int Cell, double Share) place, float height)
        {
            steps[place.Cell] += height * (float)(1 - place.Share);
            steps[place.Cell + 1] += height * (float)place.Share;
        }
    }

    private (int Cell, double Share) Locate(int row, int time)
    {
        var cells = (time - span.Start) * _cellsPerSecond;
        var whole = double.ConvertToIntegerNative<int>(cells);
        return ((row * _edgesPerRow) + whole, cells - whole);
    }

    private double PriceUpTo(int row, int time)
    {
        var (cell, share) = Locate(row, time);
        return _sums[cell] + (share * (_sums[cell + 1] - _sums[cell]));
    }

    private double LeastPriceIn(int row, TimeWindow window)
    {
        var (first, last) = (Locate(row, window.Start).Cell, Locate(row, window.End).Cell);
        return Enumerable.Range(first, last - first + 1).Min(cell => _sums[cell + 1] - _sums[cell]) / cellSeconds;
    }

    /// <summary>The times in a window that lie so many seconds after an edge.</summary>
    private IEnumerable<int> EdgesWithin(TimeWindow window, int offsetSeconds)
    {
        var first = window.Start + cellSeconds - ((window.Start - offsetSeconds - span.Start) % cellSeconds);
        for (var time = first; time < window.End; time += cellSeconds)
        {
            yield return time;
        }
    }
}
