using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns.Rules;

public sealed class TestRulesTests
{
    private readonly Scenario _scenario = WholePasses(Pass("a", 0, 50), Pass("a", 100, 200), Pass("a", 300, 400));

    private OrbitTest Test => _scenario.TestCampaign.Tests[0];

    [Theory]
    [InlineData(120, 150, null)]
    [InlineData(135, 165, null)]
    [InlineData(150, 180, null)]
    [InlineData(140, 170, "peak")]
    [InlineData(150, 190, "duration")]
    public void A_peak_test_touches_or_straddles_the_peak(double from, double to, string? rule)
    {
        (Test.Placement, Test.Duration) = (Placement.Peak, Minutes(30));

        Assert.Equal(rule, _scenario.BrokenBy(Booking("a", from, to, "T")).SingleOrDefault());
    }

    [Theory]
    [InlineData(100, 199)]
    [InlineData(0, 50)]
    public void A_whole_pass_test_fills_a_pass_that_is_not_clipped(double from, double to) =>
        Assert.Equal(["wholePass"], _scenario.BrokenBy(Booking("a", from, to, "T")));

    [Fact]
    public void Each_test_runs_exactly_once()
    {
        Assert.Equal(["missingTest"], _scenario.BrokenBy());
        Assert.Equal(["surplusTest"], _scenario.BrokenBy(Booking("a", 100, 200, "T"), Booking("a", 300, 400, "T")));
    }

    [Fact]
    public void Every_broken_limit_is_listed()
    {
        _scenario.Passes.Rows[1].PeakElevationDeg = 20;
        (Test.MinPeakElevationDeg, Test.MinDuration, Test.Earliest, Test.Latest) = (30, Minutes(101), At(110), At(190));

        Assert.Equal(["earliest", "latest", "lowPass", "shortPass"], _scenario.BrokenBy(Booking("a", 100, 200, "T")));
    }

    [Fact]
    public void A_test_follows_the_ones_that_it_comes_after()
    {
        _scenario.TestCampaign.Tests.Add(new OrbitTest { Name = "U", Placement = Placement.WholePass, After = { "T" } });

        Assert.Empty(_scenario.BrokenBy(Booking("a", 100, 200, "T"), Booking("a", 300, 400, "U")));
        Assert.Equal(["order"], _scenario.BrokenBy(Booking("a", 100, 200, "U"), Booking("a", 300, 400, "T")));
    }
}
