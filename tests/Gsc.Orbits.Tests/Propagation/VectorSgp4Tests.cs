using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Propagation.Vectorised;

namespace Gsc.Orbits.Tests.Propagation;

public sealed class VectorSgp4Tests
{
    private const double MetreInKm = 1e-3;
    private const int Samples = 72;

    // Two weeks in all, in steps that no orbit's period divides.
    private const int StepSeconds = 17_041;

    [Fact]
    public void Any_orbit_is_within_a_metre_of_the_plain_propagator() =>
        Assert.InRange(RandomOrbits(2000).Max(orbit => LargestErrorKm(orbit, Zoo.Start - Zoo.Day)), 1e-12, MetreInKm);

    [Fact]
    public void A_whole_catalogue_is_within_a_metre_for_two_weeks()
    {
        var catalogue =
            ElementFile.Read(File.ReadAllText(PublicData.PathOrSkip("data/elements/active-2024-09-24.txt")), "active");

        Assert.InRange(catalogue.Sets.Max(set => LargestErrorKm(set.Elements, Zoo.Start - 6 * Zoo.Day)), 1e-12, MetreInKm);
    }

    [Fact]
    public void Every_width_gives_the_same_bits() => Assert.All(RandomOrbits(300).Concat(Zoo.Orbits.Values), orbit =>
    {
        var model = new Sgp4(orbit);
        var portable = Positions(model, Zoo.Start, LaneWidth.Portable);

        Assert.Equal(portable, Positions(model, Zoo.Start, LaneWidth.Vector256));
        Assert.Equal(portable, Positions(model, Zoo.Start, LaneWidth.Vector512));
    });

    [Fact]
    public void A_position_does_not_depend_on_its_lane_or_on_what_was_asked_before()
    {
        var model = new Sgp4(Zoo.Orbits["Molniya"]);
        var first = Positions(model, Zoo.Start, LaneWidth.Vector512);

        Assert.Equal(first[..^3], Positions(model, Zoo.Start - 3 * StepSeconds, LaneWidth.Vector512)[3..]);
    }

    private static double LargestErrorKm(OrbitalElements orbit, long start)
    {
        var trajectory = new Trajectory(orbit, new UnixWindow(start, start + Samples * StepSeconds));
        return Positions(new Sgp4(orbit), start, LaneWidths.Fastest)
            .Select((fast, i) => trajectory.PositionKmAt(start + i * StepSeconds) is { } plain ? (fast - plain).Length : 0)
            .Max(errorKm => double.IsNaN(errorKm) ? double.PositiveInfinity : errorKm);
    }

    private static Vector3D[] Positions(Sgp4 model, long start, LaneWidth width)
    {
        var (x, y, z) = (new double[Samples], new double[Samples], new double[Samples]);
        VectorSgp4.Propagate(model, start, StepSeconds, x, y, z, width);
        return [.. x.Select((_, i) => new Vector3D(x[i], y[i], z[i]))];
    }

    private static IEnumerable<OrbitalElements> RandomOrbits(int count)
    {
        var random = new Random(2);
        return Enumerable.Range(0, count).Select(_ => Zoo.RandomOrbit(random));
    }
}
