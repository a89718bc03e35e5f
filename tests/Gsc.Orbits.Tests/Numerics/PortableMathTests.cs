using Gsc.Orbits.Numerics;

namespace Gsc.Orbits.Tests.Numerics;

public sealed class PortableMathTests
{
    private const double Tolerance = 1e-15;

    [Theory]
    [InlineData(7)]
    [InlineData(1e9)]
    public void Sines_and_cosines_agree_with_the_system(double largest) => Assert.All(Numbers(largest), radians =>
    {
        var (sin, cos) = PortableMath.SinCos(radians);
        Assert.Equal(Math.Sin(radians), sin, Tolerance);
        Assert.Equal(Math.Cos(radians), cos, Tolerance);
    });

    [Fact]
    public void Arc_tangents_agree_with_the_system_in_every_quadrant_and_on_every_axis() => Assert.All(
        Numbers(1).Chunk(2).Concat([[0, 1], [1, 0], [0, -1], [-1, 0], [0, 0], [1, 1]]),
        pair => Assert.Equal(Math.Atan2(pair[0], pair[1]), PortableMath.Atan2(pair[0], pair[1]), Tolerance));

    [Fact]
    public void Cube_roots_agree_with_the_system() => Assert.All(
        Numbers(20).Select(Math.Exp),
        value => Assert.Equal(1, PortableMath.Cbrt(value) / Math.Cbrt(value), Tolerance));

    private static double[] Numbers(double largest)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 20_000).Select(_ => largest * (2 * random.NextDouble() - 1))];
    }
}
