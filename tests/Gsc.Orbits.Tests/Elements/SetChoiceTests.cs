using Gsc.Orbits.Elements;

namespace Gsc.Orbits.Tests.Elements;

public sealed class SetChoiceTests
{
    private static readonly UnixWindow Horizon = Zoo.Hours(0, 48);

    [Fact]
    public void Of_several_sets_the_nearest_to_the_horizon_is_taken_even_after_a_renaming()
    {
        ElementSet[] sets = [Set("OBJECT A", 1, -9), Set("OTHER", 2, -30), Set("PROBE", 1, -1), Set("PROBE", 1, 20)];

        Assert.Equal([sets[2], sets[1]], SetChoice.NearestTo(Horizon, sets));
    }

    [Fact]
    public void A_set_without_a_name_takes_its_object_s() =>
        Assert.Equal([Set("PROBE", 1, 0)], SetChoice.NearestTo(Horizon, [Set("PROBE", 1, -9), Set("", 1, 0)]));

    [Fact]
    public void Objects_that_share_a_name_or_a_placeholder_number_stay_apart() => Assert.Equal(
        4, SetChoice.NearestTo(Horizon, [Set("DEB", 1, 0), Set("DEB", 2, 0), Set("A", 99_999, 0), Set("B", 99_999, 0)]).Count);

    [Theory]
    [InlineData(-3, 5)]
    [InlineData(10, 10)]
    public void Age_is_counted_to_the_farther_end(double epochDays, double ageDays) =>
        Assert.Equal(ageDays, SetChoice.AgeOf(Set("", 1, epochDays).Elements, Horizon).TotalDays);

    [Theory]
    [InlineData("space station", 7)]
    [InlineData("transfer", 7)]
    [InlineData("sun-synchronous", 14)]
    [InlineData("navigation", 30)]
    public void A_low_perigee_ages_fastest(string orbit, int days) =>
        Assert.Equal(days, SetChoice.ShelfLifeOf(Zoo.Orbits[orbit]).Days);

    private static ElementSet Set(string name, int number, double epochDays) =>
        new(name, number, Samples.Elements with { Epoch = Zoo.Epoch.AddDays(epochDays) }, default);
}
