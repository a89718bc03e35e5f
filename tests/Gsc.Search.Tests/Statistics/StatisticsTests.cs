using Gsc.Search.Statistics;

namespace Gsc.Search.Tests.Statistics;

/// <summary>The expected values are SciPy 1.10's, from the functions named.</summary>
public sealed class StatisticsTests
{
    private const double Tolerance = 1e-10;

    private static readonly double[] A = [61, 72, 55, 83, 69, 77], B = [52, 58, 49, 66, 60, 71], C = [62, 50, 47, 57, 63, 54];
    private static readonly double[] TiedA = [3, 5, 5, 7, 8, 8, 8, 10, 12, 12, 13, 15];
    private static readonly double[] TiedB = [1, 2, 5, 5, 9, 6, 8, 7, 7, 13, 9, 10];
    private static readonly double[] TiedC = [3, 2, 6, 7, 7, 9, 8, 4, 11, 12, 9, 16];
    private static readonly double[] LongA = [.. Enumerable.Range(0, 60).Select(i => i * 37 % 101)];
    private static readonly double[] LongB = [.. Enumerable.Range(0, 60).Select(i => i * 53 % 89)];

    [Fact]
    public void Mann_Whitney_agrees_with_mannwhitneyu()
    {
        Assert.Equal(0.09307359307359307, MannWhitney.PValue(A, B), Tolerance);
        Assert.Equal(0.5476190476190476, MannWhitney.PValue(A[..3], B), Tolerance);
        Assert.Equal(0.2453191588690361, MannWhitney.PValue(TiedA, TiedB), Tolerance);
        Assert.Equal(0.35969588720804435, MannWhitney.PValue(LongA, LongB), Tolerance);
    }

    [Fact]
    public void A12_is_the_statistic_of_mannwhitneyu_over_the_pairs()
    {
        Assert.Equal(29.0 / 36, MannWhitney.A12(A, B), Tolerance);
        Assert.Equal(92.5 / 144, MannWhitney.A12(TiedA, TiedB), Tolerance);
    }

    [Fact]
    public void Wilcoxon_agrees_with_wilcoxon_and_for_ties_with_permutation_test()
    {
        Assert.Equal(0.0625, Wilcoxon.PValue(A, C), Tolerance);
        Assert.Equal(0.2837922157725501, Wilcoxon.PValue(LongA, LongB), Tolerance);
        Assert.Equal(0.0078125, Wilcoxon.PValue(TiedA, TiedB), Tolerance);
    }

    [Fact]
    public void Friedman_agrees_with_friedmanchisquare()
    {
        var (plain, tied) = (Friedman.Test([A, B, C]), Friedman.Test([TiedA, TiedB, TiedC]));

        Assert.Equal(6.333333333333329, plain.ChiSquared, Tolerance);
        Assert.Equal(0.04214384350927651, plain.PValue, Tolerance);
        Assert.Equal(3.842105263157883, tied.ChiSquared, Tolerance);
        Assert.Equal(0.14645272020652103, tied.PValue, Tolerance);
    }

    [Fact]
    public void Samples_that_are_all_alike_differ_in_no_test()
    {
        double[] same = [1, 1, 1];

        Assert.Equal(1, MannWhitney.PValue(same, same));
        Assert.Equal(1, Wilcoxon.PValue(same, same));
        Assert.Equal(1, Friedman.Test([same, same]).PValue);
    }

    [Fact]
    public void Holm_multiplies_by_the_tests_that_remain_and_keeps_the_order() =>
        Assert.Equal([0.375, 0.3125, 0.375, 1, 1], Holm.Adjust([0.09375, 0.0625, 0.1, 0.75, 0.625]));

    [Fact]
    public void Quartiles_agree_with_percentile_and_leave_out_what_is_not_finite()
    {
        Assert.Equal(new Quartiles(3, 6.5, 8, 12, 15), Quartiles.Of([.. TiedA, double.PositiveInfinity]));
        Assert.Equal(new Quartiles(4, 4, 4, 4, 4), Quartiles.Of([4]));
        Assert.Null(Quartiles.Of([double.PositiveInfinity]));
    }
}
