using System.Security.Cryptography;
using System.Text;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Tests.Passes;

public sealed class PassPredictorTests
{
    private static readonly Station[] Stations = [.. Zoo.Stations.Values];

    [Theory]
    [MemberData(nameof(Zoo.OrbitNames), MemberType = typeof(Zoo))]
    public void Every_second_in_view_is_in_a_pass_and_no_other(string name) =>
        Assert.NotEmpty(PassChecker.Verified(Zoo.Orbits[name], Zoo.Hours(0.3, 14), Stations));

    [Fact]
    public void So_it_is_for_random_orbits_over_random_stations()
    {
        var random = new Random(3);
        double Next(double least, double most) => double.Lerp(least, most, random.NextDouble());

        Station RandomStation() => new(Next(-90, 90), Next(-180, 360), Next(0, 4000))
        {
            MinElevationDeg = Next(-5, 30),
            MaxElevationDeg = Math.Min(90, Next(40, 130)),
            Refraction = random.Next(2) == 0,
            Skyline = random.Next(2) == 0
                ? null
                : new(Enumerable.Range(0, 20).Select(_ => new LookAngles(Next(0, 360), Next(0, 40)))),
        };

        var passes = Enumerable.Range(0, 40).Sum(_ => PassChecker.Verified(
            Zoo.RandomOrbit(random), Zoo.Hours(4, 8), RandomStation(), RandomStation(), RandomStation()).Count);

        Assert.InRange(passes, 40, 1000);
    }

    /// <remarks>The digest pins every bit. It may change only with a release that says its passes have changed.</remarks>
    [Theory]
    [InlineData((int)LaneWidth.Portable)]
    [InlineData((int)LaneWidth.Vector256)]
    [InlineData((int)LaneWidth.Vector512)]
    public void Passes_have_the_same_bits_on_every_machine_and_at_every_width(int lanes)
    {
        var passes = PassChecker.Predict(Zoo.Orbits.Values, Zoo.Hours(0, 48), Stations, (LaneWidth)lanes);

        Assert.Equal(
            "8376D347CE8D8D69", Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(passes))))[..16]);
    }

    [Fact]
    public void A_pass_is_the_same_in_any_horizon_that_holds_it()
    {
        var narrow = Zoo.Hours(5.55, 20.2);
        IEnumerable<PredictedPass> Inside(UnixWindow horizon) =>
            PassChecker.Predict(Zoo.Orbits.Values, horizon, Stations, LaneWidths.Fastest)
                .Where(pass => pass.Start > narrow.Start && pass.End < narrow.End);

        Assert.NotEmpty(Inside(narrow));
        Assert.Equal(Inside(Zoo.Hours(0, 24)), Inside(narrow));
    }

    [Fact]
    public void Blocks_are_cut_at_fixed_hours_also_before_1970()
    {
        Assert.Equal([Zoo.Hours(5, 6), Zoo.Hours(6, 12), Zoo.Hours(12, 13)], TimeBlocks.Of(Zoo.Hours(5, 13)));
        Assert.Equal([new(-21_601, -21_600), new(-21_600, 0)], TimeBlocks.Of(new UnixWindow(-21_601, 0)));
    }
}
