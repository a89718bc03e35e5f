using Gsc.Search.Comparisons;

namespace Gsc.Search.Tests.Comparisons;

public sealed class ComparisonTests
{
    [Fact]
    public void The_better_algorithm_wins_and_one_that_finds_nothing_ranks_last()
    {
        var comparison = new Comparison(
        [
            .. Trials("fair", seed => [[5 + seed, 9], [9, 5 + seed]]),
            .. Trials("good", _ => [[0, 4], [4, 0]]),
            .. Trials("lost", _ => []),
        ]);

        Assert.Equal([[0, 4], [4, 0]], comparison.ReferenceFront.PooledFront);
        Assert.All(comparison.Hypervolume.Samples[1], share => Assert.Equal(1, share));
        Assert.All(comparison.Hypervolume.Samples[0], share => Assert.InRange(share, 0.01, 0.6));
        Assert.All([comparison.Hypervolume, comparison.Distance], measure =>
        {
            Assert.Equal([2, 1, 3], measure.Friedman.MeanRanks);
            Assert.Equal([1, 0, 1], measure.PairwiseTests.Select(test => test.Winner));

            // Eight pairs with one sign, two-sided, times three tests.
            Assert.All(measure.PairwiseTests, test => Assert.Equal(3 * 2 / 256.0, test.WilcoxonP));
        });
    }

    [Fact]
    public void Where_nobody_finds_anything_nobody_wins()
    {
        var comparison = new Comparison([.. Trials("a", _ => []), .. Trials("b", _ => [])]);

        Assert.All(
            comparison.Measures,
            measure => Assert.Equal(new PairwiseTest(0, 1, 0.5, 1, 1), Assert.Single(measure.PairwiseTests)));
    }

    [Fact]
    public void Convergence_holds_each_stage_until_the_next()
    {
        var comparison = new Comparison([.. Trials("a", _ => [[1]]), .. Trials("b", _ => [[2]])]);

        var curve = comparison.Convergence(0, stage => stage.Evaluations, [5, 99, 100, 500]);

        Assert.Equal([0, 0, 1, 1], curve.Select(point => point.Median));
    }

    private static IEnumerable<Trial> Trials(string algorithm, Func<int, double[][]> front) => Enumerable.Range(1, 8)
        .Select(seed => new Trial(algorithm, seed, [new Stage(10, default, []), new Stage(100, default, front(seed))]));
}
