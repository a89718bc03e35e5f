using Gsc.Search.Algorithms.Niching;
using Gsc.Search.Fronts;

namespace Gsc.Search.Tests.Algorithms.Niching;

public sealed class ReferenceDirectionsTests
{
    // Each count is that of a regular lattice with so many divisions, whose spacing is the best known.
    [Theory]
    [InlineData(2, 11, 10)]
    [InlineData(3, 15, 4)]
    [InlineData(3, 91, 12)]
    [InlineData(4, 56, 5)]
    public void Directions_lie_on_the_simplex_nearly_as_far_apart_as_a_lattice(int objectives, int count, int divisions)
    {
        var directions = ReferenceDirections.For(objectives, count);

        Assert.Equal(count, directions.Count);
        Assert.All(directions, direction => Assert.Equal(1, direction.Sum(Math.Abs), 1e-12));
        var closest = directions.Min(one => directions.Where(other => other != one).Min(other => Points.Distance(one, other)));
        Assert.InRange(closest / (Math.Sqrt(2) / divisions), 0.75, 1.001);
    }

    [Fact]
    public void The_corners_come_first_however_few_are_asked_for() =>
        Assert.Equal([[1, 0, 0], [0, 1, 0], [0, 0, 1]], ReferenceDirections.For(3, 1));
}
