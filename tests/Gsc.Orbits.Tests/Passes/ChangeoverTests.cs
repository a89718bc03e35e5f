using Gsc.Orbits.Elements;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Tests.Passes;

/// <summary>Two sets of one satellite, which disagree, with the change-over swept through a pass.</summary>
public sealed class ChangeoverTests
{
    private static readonly Station Pole = Zoo.Stations["north pole"] with { MinElevationDeg = 35 };
    private static readonly OrbitalElements Earlier = Zoo.Orbits["circular and polar"];
    private static readonly UnixWindow Horizon = Zoo.Hours(3, 9);

    [Theory]
    [InlineData(40)]
    [InlineData(-40)]
    [InlineData(600)]
    [InlineData(-600)]
    public void No_pass_is_lost_or_doubled(int secondsAhead)
    {
        var later = Earlier with { MeanAnomalyDeg = 360 * secondsAhead / Earlier.PeriodSeconds };
        var (old, fresh) = (PassChecker.Predict(Earlier, Horizon, Pole), PassChecker.Predict(later, Horizon, Pole));
        var swept = old.MinBy(pass => Math.Abs(pass.Peak - Zoo.Start - (6 * Zoo.Hour)));
        Assert.InRange(Zoo.Start + (6 * Zoo.Hour), swept.Start - 800, swept.End + 800);
        Assert.Equal(old.Count, fresh.Count);

        for (var time = swept.Start - 800; time <= swept.End + 800; time++)
        {
            var passes = PassChecker.Predict(Changing(later, time), Zoo.Stations["south pole"], Pole).FindAll(IsOverPole);

            Assert.Equal(old.Count, passes.Count);
            Assert.Equal((old[0].Start, fresh[^1].End), (passes[0].Start, passes[^1].End));
        }
    }

    [Fact]
    public void A_pass_across_the_change_starts_by_the_one_set_and_ends_by_the_other()
    {
        var later = Earlier with { MeanAnomalyDeg = 2 };
        var (old, fresh) = (PassChecker.Predict(Earlier, Horizon, Pole)[1], PassChecker.Predict(later, Horizon, Pole)[1]);

        var joined = PassChecker.Predict(Changing(later, old.Peak), Pole)[1];

        Assert.NotEqual(old.End, fresh.End);
        Assert.Equal((old.Start, fresh.End), (joined.Start, joined.End));
    }

    [Fact]
    public void A_satellite_that_never_sets_has_one_pass_through_all_its_sets()
    {
        var sets = Enumerable.Range(0, 9).Select(index => new ElementSet(
            new ObjectLabel("GEO", 1),
            Zoo.Orbits["geostationary"] with { Epoch = Zoo.Epoch.AddHours(4 * index), MeanAnomalyDeg = 60.2 * index % 360 },
            default));
        var trajectory = new Trajectory(Assert.Single(SetSeries.ObjectsOf(sets)).Arcs, Zoo.Hours(0, 30));

        var pass = Assert.Single(PassChecker.Predict(trajectory, Zoo.Stations["temperate"]));

        Assert.Equal(Zoo.Hours(0, 30), new UnixWindow(pass.Start, pass.End));
    }

    private static bool IsOverPole(PredictedPass pass) => pass.Station == 1;

    private static Trajectory Changing(OrbitalElements later, long time)
    {
        var (before, after) = (UnixWindow.Always with { End = time - 1 }, UnixWindow.Always with { Start = time });
        var leeway = (long)Earlier.PeriodSeconds / 4;
        Arc[] arcs =
        [
            new ElementArc(Earlier, before) { Reach = before with { End = before.End + leeway } },
            new ElementArc(later, after) { Reach = after with { Start = time - leeway } },
        ];
        return new Trajectory(arcs, Horizon);
    }
}
