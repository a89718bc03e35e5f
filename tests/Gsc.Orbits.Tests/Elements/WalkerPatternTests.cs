using Gsc.Orbits.Elements;

namespace Gsc.Orbits.Tests.Elements;

public sealed class WalkerPatternTests
{
    [Fact]
    public void Planes_are_spread_round_the_equator_and_each_leads_the_last()
    {
        var sets = new WalkerPattern(6, 3, 2, 56, 23_222).SetsAt(Zoo.Epoch, "next").ToList();

        Assert.Equal(
            ["next-1-1", "next-1-2", "next-2-1", "next-2-2", "next-3-1", "next-3-2"], sets.Select(set => set.Label.Name));
        Assert.Equal([0, 0, 120, 120, 240, 240], sets.Select(set => set.Elements.AscendingNodeDeg));
        Assert.Equal([0, 180, 120, 300, 240, 60], sets.Select(set => set.Elements.MeanAnomalyDeg));
        Assert.Equal(23_222, sets[0].Elements.PerigeeHeightKm, 1e-6);
        Assert.Equal(14.08, sets[0].Elements.PeriodSeconds / Zoo.Hour, 0.01);
    }

    [Fact]
    public void Names_are_padded_so_that_they_sort() =>
        Assert.Equal("shell-01-001", new WalkerPattern(1200, 12, 0, 53, 550).SetsAt(Zoo.Epoch, "shell").First().Label.Name);
}
