using Gsc.Search.Fronts;
using Gsc.Search.Indicators;
using Gsc.Search.Problems;

namespace Gsc.Search.Tests.Indicators;

public sealed class IndicatorTests
{
    private static readonly double[][] Line = [[0, 4], [1, 3], [2, 2], [3, 1], [4, 0]];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void Hypervolume_equals_the_count_of_dominated_grid_cells(int objectives)
    {
        const int Side = 4;
        var random = new Rng(objectives);
        var axes = Enumerable.Range(0, objectives);
        var cells = Enumerable.Range(0, 1 << (2 * objectives))
            .Select(n => axes.Select(i => (n >> (2 * i)) % Side * 1.0).ToArray());
        for (var count = 0; count < 20; count++)
        {
            // Some points lie on or beyond the reference point.
            double[][] points = [.. Enumerable.Range(0, count).Select(_ => axes.Select(_ => 1.0 * random.Next(6)).ToArray())];

            Assert.Equal(
                cells.Count(cell => points.Any(point => Dominance.Covers(point, cell))),
                Hypervolume.Of(points, [.. axes.Select(_ => Side)]));
        }
    }

    [Fact]
    public void Generational_distance_is_the_mean_way_to_the_reference() =>
        Assert.Equal(2.5, GenerationalDistance.Of([[2, 2], [3, 8]], [[2, 2], [0, 4]]));

    [Fact]
    public void Spread_is_nothing_for_an_even_and_complete_front() => Assert.Equal(0, Spread.Of(Line, Line), 1e-12);

    [Fact]
    public void Spread_counts_missed_extremes_and_uneven_gaps()
    {
        // In steps along the line: an extreme is missed by 1, and the gaps are 1, 1 and 2.
        Assert.Equal((1 + (4 / 3.0)) / (1 + 4), Spread.Of([Line[0], Line[1], Line[3]], Line), 1e-12);
        Assert.Equal(1, Spread.Of([Line[2]], Line));
    }
}
