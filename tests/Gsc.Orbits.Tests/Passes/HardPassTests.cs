using Gsc.Orbits.Elements;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;
using static Gsc.Orbits.Tests.Passes.PassChecker;

namespace Gsc.Orbits.Tests.Passes;

/// <summary>The cases that pass predictors are known to get wrong.</summary>
public sealed class HardPassTests
{
    private static readonly OrbitalElements Low = Zoo.Orbits["space station"];
    private static readonly Station Site = Zoo.Stations["temperate"];
    private static readonly PredictedPass High = Predict(Low, Zoo.Hours(0, 24), Site).MaxBy(pass => pass.PeakElevationDeg);
    private static readonly UnixWindow AroundHigh = new(High.Start - 600, High.End + 600);

    [Fact]
    public void A_pass_under_way_at_either_end_is_clipped()
    {
        var horizon = new UnixWindow(High.Peak - 30, High.Peak + 45);

        Assert.Equal((horizon.Start, High.Peak, horizon.End), TimesOf(Assert.Single(Verified(Low, horizon, Site))));
    }

    [Fact]
    public void A_window_with_no_summit_peaks_at_its_higher_end()
    {
        var (rising, setting) = (new UnixWindow(High.Start + 5, High.Peak - 20), new UnixWindow(High.Peak + 20, High.End - 5));

        Assert.Equal(rising.End, Assert.Single(Verified(Low, rising, Site)).Peak);
        Assert.Equal(setting.Start, Assert.Single(Verified(Low, setting, Site)).Peak);
    }

    [Fact]
    public void A_geostationary_satellite_never_sets_for_one_site_and_never_rises_for_another()
    {
        var horizon = Zoo.Hours(1, 24 * 30);
        var pass = Assert.Single(Predict(Zoo.Orbits["geostationary"], horizon, Site, Zoo.Stations["date line"]));

        Assert.Equal((0, horizon.Start, horizon.End), (pass.Station, pass.Start, pass.End));
    }

    [Fact]
    public void A_Molniya_pass_with_two_summits_is_one_pass_until_the_mask_rises_over_the_dip()
    {
        var (orbit, horizon, site) = (Zoo.Orbits["Molniya"], Zoo.Hours(0, 12), new Station(40, 100));
        var whole = Verified(orbit, horizon, site).MaxBy(pass => pass.End - pass.Start);
        var (observer, trajectory) = (new Observer(site), new Trajectory(orbit, horizon));
        var heights = Enumerable.Range(0, (int)(whole.End - whole.Start) / 10)
            .Select(step => observer.LookAt(trajectory, whole.Start + 10 * step)!.Value.ElevationDeg).ToList();
        var dipDeg = Assert.Single(heights[1..^1].Where((height, i) => height < heights[i] && height < heights[i + 2]));

        var halves = Verified(orbit, horizon, site with { MinElevationDeg = dipDeg + 0.001 });

        Assert.Equal(2, halves.Count);
        Assert.Equal(whole.Peak, halves.MaxBy(half => half.PeakElevationDeg).Peak);
    }

    [Fact]
    public void A_grazing_pass_of_a_few_seconds_is_found()
    {
        Assert.All(Predict(Low, Zoo.Hours(0, 48), Site).Where(pass => pass.PeakElevationDeg < 30), pass =>
        {
            var raised = Site with { MinElevationDeg = pass.PeakElevationDeg - 0.005 };
            var graze = Assert.Single(Verified(Low, new UnixWindow(pass.Start, pass.End), raised));

            Assert.InRange(graze.End - graze.Start, 1, 12);
        });
    }

    [Fact]
    public void A_mast_in_the_skyline_cuts_a_pass_in_two()
    {
        var (left, right) = (High.PeakAzimuthDeg - 2.0, High.PeakAzimuthDeg + 2.0);
        var mast = new Skyline([new(left, 0), new(left, 90), new(right, 90), new(right, 0)]);

        var halves = Verified(Low, AroundHigh, Site with { Skyline = mast });

        Assert.Equal([High.Start, High.End], new[] { halves[0].Start, halves[1].End });
        Assert.InRange(High.Peak, halves[0].End + 1, halves[1].Start - 1);
    }

    [Fact]
    public void The_keyhole_cuts_a_pass_in_two()
    {
        var halves = Verified(Low, AroundHigh, Site with { MaxElevationDeg = High.PeakElevationDeg - 0.5 });

        Assert.Equal([halves[0].End, halves[1].Start], halves.Select(half => half.Peak));
    }

    [Fact]
    public void Refraction_lengthens_a_pass() =>
        Assert.InRange(High.Start - Assert.Single(Verified(Low, AroundHigh, Site with { Refraction = true })).Start, 1, 5);

    [Fact]
    public void Both_names_of_the_date_line_see_the_same_passes() => Assert.Equal(
        Predict(Low, Zoo.Hours(0, 24), new Station(-17, 180)).Select(TimesOf),
        Predict(Low, Zoo.Hours(0, 24), new Station(-17, -180)).Select(TimesOf));

    [Theory]
    [InlineData(2023, 12, 31)]
    [InlineData(1969, 12, 31)]
    public void New_Year_is_a_night_like_any_other(int year, int month, int day)
    {
        var epoch = new DateTime(year, month, day, 23, 59, 59, 600, DateTimeKind.Utc);
        var midnight = new DateTimeOffset(epoch.AddSeconds(0.4)).ToUnixTimeSeconds();
        var horizon = new UnixWindow(midnight - 2 * Zoo.Hour, midnight + 2 * Zoo.Hour);

        Assert.NotEmpty(Verified(Zoo.Orbits["sun-synchronous"] with { Epoch = epoch }, horizon, Zoo.Stations["north pole"]));
    }

    [Fact]
    public void A_pass_that_starts_or_ends_on_the_edge_of_a_block_is_one_pass()
    {
        // The Earth's turn changes nothing at a pole, so there a later epoch moves a pass by just as much.
        var (orbit, pole, edge) = (Zoo.Orbits["circular and polar"], Zoo.Stations["north pole"], Zoo.Start + TimeBlocks.Seconds);
        var pass = Predict(orbit, Zoo.Hours(0, 2), pole)[0];

        Assert.All([pass.Start - 1, pass.Start, pass.Start + 1, pass.Peak, pass.End - 1, pass.End, pass.End + 1], onEdge =>
        {
            var (moved, horizon) = (edge - onEdge, new UnixWindow(edge - 2000, edge + 2000));
            var found = Assert.Single(Verified(orbit with { Epoch = orbit.Epoch.AddSeconds(moved) }, horizon, pole));

            Assert.Equal((pass.Start + moved, pass.Peak + moved, pass.End + moved), TimesOf(found));
        });
    }

    [Fact]
    public void An_object_that_decays_has_passes_until_then_and_none_after()
    {
        Station[] stations = [.. Enumerable.Range(0, 12).Select(i => new Station(45 - 8 * i, 30 * i) { MinElevationDeg = -10 })];
        var end = new Trajectory(Zoo.Decaying, Zoo.Hours(0, 2000)).Covered[0].End;

        Assert.NotEmpty(Verified(Zoo.Decaying, new UnixWindow(end - 3 * Zoo.Hour, end + Zoo.Hour), stations));
        Assert.InRange(Predict(Zoo.Decaying, Zoo.Hours(0, 2000), stations).Max(pass => pass.End), end - 3 * Zoo.Hour, end);
    }

    private static (long Start, long Peak, long End) TimesOf(PredictedPass pass) => (pass.Start, pass.Peak, pass.End);
}
