using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Tests.Propagation;

public sealed class LifetimeTests
{
    private static readonly Sgp4 Decaying = new(Zoo.Decaying);

    [Theory]
    [MemberData(nameof(Zoo.OrbitNames), MemberType = typeof(Zoo))]
    public void A_sound_orbit_lasts_the_whole_window(string name) =>
        Assert.Equal(Zoo.Hours(-48, 48), Lifetime.Within(new Sgp4(Zoo.Orbits[name]), Zoo.Hours(-48, 48)));

    [Fact]
    public void An_orbit_ends_on_the_second_before_it_first_fails()
    {
        var end = Lifetime.Within(Decaying, Zoo.Hours(0, 1000)).End;

        Assert.True(Fails(end + 1));
        Assert.DoesNotContain(Enumerable.Range(0, 20_000), before => Fails(end - before));
    }

    [Fact]
    public void The_end_is_the_same_whatever_the_window()
    {
        var end = Lifetime.Within(Decaying, Zoo.Hours(0, 1000)).End;

        Assert.All([-1, 0, 1, 7, 5000], past =>
            Assert.Equal(end + Math.Min(past, 0), Lifetime.Within(Decaying, new UnixWindow(end - 100, end + past)).End));
    }

    [Fact]
    public void An_orbit_does_not_come_back_when_the_series_turn_round()
    {
        var end = Lifetime.Within(Decaying, Zoo.Hours(0, 1000)).End;
        var risen = Enumerable.Range(24, 2000).Select(hours => end + hours * Zoo.Hour).First(time => !Fails(time));

        Assert.True(Lifetime.Within(Decaying, new UnixWindow(risen, risen + Zoo.Day)).IsEmpty);
    }

    [Fact]
    public void Negative_drag_gives_an_orbit_a_beginning() => Assert.InRange(
        Lifetime.Within(new Sgp4(Zoo.Decaying with { BStar = -0.01 }), Zoo.Hours(-1000, 0)).Start,
        Zoo.Start - 999 * Zoo.Hour,
        Zoo.Start - Zoo.Hour);

    [Fact]
    public void An_orbit_that_skims_the_ground_for_days_is_given_up()
    {
        var skimming = new Sgp4(Zoo.Decaying with { MeanMotionRevPerDay = 16.97, BStar = 0 });

        Assert.InRange(Lifetime.Within(skimming, Zoo.Hours(0, 100_000)).End, Zoo.Start + 3 * Zoo.Day, Zoo.Start + 4 * Zoo.Day);
    }

    [Fact]
    public void An_orbit_that_starts_under_the_ground_has_no_life() =>
        Assert.True(Lifetime.Within(new Sgp4(Zoo.Decaying with { Eccentricity = 0.5 }), Zoo.Hours(-5, 5)).IsEmpty);

    private static bool Fails(long time) => Decaying.StateAt(Decaying.Epoch.MinutesUntil(time)).Fault != PropagationFault.None;
}
