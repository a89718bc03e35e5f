using Gsc.Orbits.Elements;
using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Tests.Elements;

public sealed class SetSeriesTests
{
    [Fact]
    public void Each_set_serves_the_time_nearest_its_epoch_whatever_the_file_s_order()
    {
        var probe = Assert.Single(ObjectsOf(Set("P [Segment 03]", 1, 4), Set("P [Segment 01]", 1, 0), Set("P [PM]", 1, 1)));

        Assert.Equal("P", probe.Label.Name);
        Assert.Equal([0, 1, 4], probe.Arcs.Cast<ElementArc>().Select(arc => (arc.Elements.Epoch - Zoo.Epoch).TotalDays));
        Assert.Equal(Zoo.Hours(12, 60) with { End = Zoo.Hours(12, 60).End - 1 }, probe.Arcs[1].Span);
        Assert.Empty(probe.Doubts);
    }

    [Fact]
    public void A_renamed_object_has_its_latest_name_and_is_a_warning()
    {
        var probe = Assert.Single(ObjectsOf(Set("PROBE", 1, 0), Set("OBJECT A", 1, -9), Set("", 1, 1)));

        Assert.Equal(["PROBE", "OBJECT A"], probe.Names);
        Assert.Contains("'PROBE' and 'OBJECT A'. They are taken as one", Assert.Single(probe.Doubts).Message);
    }

    [Fact]
    public void Of_two_sets_with_one_epoch_the_later_is_flown_with_a_warning()
    {
        var probe = Assert.Single(ObjectsOf(Set("PROBE", 1, 0), Set("PROBE", 1, 0, anomalyDeg: 9)));

        Assert.Equal(9, Assert.IsType<ElementArc>(Assert.Single(probe.Arcs)).Elements.MeanAnomalyDeg);
        Assert.Contains("replaces", Assert.Single(probe.Doubts).Message);
    }

    [Theory]
    [InlineData("DEB", 1, "", "DEB", 2, "", 0)]
    [InlineData("A", 99_999, "", "B", 99_999, "", 0)]
    [InlineData("CUBE", 99_999, "2024-901A", "CUBE", 99_999, "2024-901B", 1)]
    [InlineData("UNKNOWN", -1, "2024-901A", "UNKNOWN", -1, "2024-901B", 0)]
    [InlineData("UNKNOWN", -1, "", "UNKNOWN", -1, "", 1)]
    [InlineData("CUBE", -1, "", "CUBE", -1, "", 0)]
    [InlineData("A", 70_001, "", "B", 70_001, "", 0)]
    [InlineData("A", 70_001, "2024-901A", "B", 70_001, "2024-901B", 1)]
    public void Two_objects_stay_apart(string name, int number, string id, string name2, int number2, string id2, int days) =>
        Assert.Equal(2, ObjectsOf(Set(name, number, 0, id), Set(name2, number2, days, id2, anomalyDeg: 9)).Count);

    [Fact]
    public void Sets_that_share_only_a_name_are_not_joined_in_silence() => Assert.Contains(
        "no number or designator",
        Assert.Single(Assert.Single(ObjectsOf(Set("CUBE", -1, 0), Set("CUBE", -1, 1))).Doubts).Message);

    [Fact]
    public void A_set_that_is_given_twice_is_one_object() =>
        Assert.Empty(Assert.Single(ObjectsOf(Set("UNKNOWN", -1, 0), Set("UNKNOWN", -1, 0))).Doubts);

    [Theory]
    [InlineData(-3, 5)]
    [InlineData(10, 10)]
    public void Age_is_counted_to_the_farther_end(double epochDays, double ageDays) =>
        Assert.Equal(ageDays, Set("", 1, epochDays).Elements.AgeIn(Zoo.Hours(0, 48)).TotalDays);

    [Theory]
    [InlineData("space station", 7)]
    [InlineData("transfer", 7)]
    [InlineData("sun-synchronous", 14)]
    [InlineData("navigation", 30)]
    public void A_low_perigee_ages_fastest(string orbit, int days) => Assert.Equal(days, Zoo.Orbits[orbit].ShelfLife.Days);

    private static List<SpaceObject> ObjectsOf(params ElementSet[] sets) => [.. SetSeries.ObjectsOf(sets)];

    /// <param name="number">-1 for none.</param>
    private static ElementSet Set(string name, int number, double epochDays, string designator = "", double anomalyDeg = 0) =>
        new(
            new ObjectLabel(name, number < 0 ? null : number, designator),
            Samples.Elements with { Epoch = Zoo.Epoch.AddDays(epochDays), MeanAnomalyDeg = anomalyDeg },
            default);
}
