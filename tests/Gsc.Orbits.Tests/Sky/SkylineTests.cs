using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Tests.Sky;

public sealed class SkylineTests
{
    private static readonly Skyline Hills = new([new(350, 20), new(10, 10), new(90, 2), new(90, 40), new(110, 0)]);

    [Theory]
    [InlineData(10, 10)]
    [InlineData(50, 6)]
    [InlineData(0, 15)]
    [InlineData(360, 15)]
    [InlineData(355, 17.5)]
    [InlineData(100, 20)]
    public void It_is_linear_between_its_points_and_across_north(double azimuthDeg, double elevationDeg) =>
        Assert.Equal(elevationDeg, Hills.ElevationDegAt(azimuthDeg), 1e-12);

    [Fact]
    public void One_point_makes_a_level_skyline() => Assert.Equal(7, new Skyline([new(200, 7)]).ElevationDegAt(20));

    [Fact]
    public void Points_at_0_and_360_degrees_may_differ()
    {
        var ramp = new Skyline([new(0, 0), new(360, 36)]);

        Assert.Equal([0, 18, 35.9], new[] { 0, 180, 359.0 }.Select(azimuth => Math.Round(ramp.ElevationDegAt(azimuth), 9)));
    }

    [Fact]
    public void A_range_takes_in_the_points_within_it()
    {
        Assert.Equal((2, 40), Hills.RangeAround(90, 1));
        Assert.Equal((10, 20), Hills.RangeAround(0, 10));
        Assert.Equal((0, 40), Hills.RangeAround(270, 180));
    }

    [Fact]
    public void Stations_with_the_same_points_are_equal() =>
        Assert.Equal(new Station(1, 2) { Skyline = Hills }, new Station(1, 2) { Skyline = new Skyline(Hills.Points) });
}
