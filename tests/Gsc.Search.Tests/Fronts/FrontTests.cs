using Gsc.Search.Fronts;
using Gsc.Search.Problems;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Fronts;

public sealed class FrontTests
{
    [Fact]
    public void Sorting_agrees_with_peeling_off_the_non_dominated()
    {
        var random = new Rng(1);
        for (var round = 0; round < 50; round++)
        {
            var pool = Enumerable.Range(0, 40)
                .Select(_ => new Individual(
                    [], [random.Next(5), random.Next(5), random.Next(5)], new(Broken: random.Next(2), Changes: random.Next(2))))
                .ToList();
            foreach (var front in Ranking.Sort(pool))
            {
                Assert.Equal(pool.Where(one => !pool.Exists(other => Dominance.Dominates(other, one))).ToHashSet(), [.. front]);
                pool.RemoveAll(front.Contains);
            }

            Assert.Empty(pool);
        }
    }

    [Fact]
    public void A_copy_is_dropped_and_a_twin_falls_a_front_behind()
    {
        Individual first = new([1], [0, 0]), twin = new([2], [0, 0]), copy = new([1], [0, 0]);

        Assert.Equal([[first], [twin]], Ranking.SortDistinct([first, twin, copy]));
    }

    [Fact]
    public void A_full_archive_keeps_each_objectives_best()
    {
        var random = new Rng(2);
        var points = Enumerable.Range(0, 2000).Select(_ => KnownProblems.Sphere([random.NextDouble(), random.NextDouble()]));
        Individual[] all = [.. points.Select(Runs.At)];
        var archive = new Archive(capacity: 10);

        archive.AddRange(all);

        Assert.Equal(10, archive.ToFront().Count);
        Assert.Equal(ObjectiveBox.Around(all).Least, ObjectiveBox.Around(archive.ToFront()).Least);
    }

    [Fact]
    public void Violation_outranks_concession_which_outranks_the_objectives()
    {
        Individual broken = new([], [0, 1], new(Broken: 1)), conceding = new([], [5, 5], new(Violations: 1));
        var sound = Runs.At(9, 9);
        var archive = new Archive(capacity: 10);

        archive.AddRange([new([], [0, 0], new(Broken: 2)), broken, new([], [1, 0], new(Broken: 1))]);
        Assert.Equal([broken], archive.ToFront());
        archive.Add(conceding);
        Assert.Equal([conceding], archive.ToFront());
        archive.Add(sound);
        Assert.Equal([sound], archive.ToFront());
    }

    [Theory]
    [InlineData(1, new[] { 0.0 })]
    [InlineData(2, new[] { 0.0, 100 })]
    [InlineData(5, new[] { 0.0, 25, 50, 75, 100 })]
    public void Thinning_spaces_a_front_evenly_from_its_ends(int count, double[] expected)
    {
        Individual[] front = [.. Enumerable.Range(0, 101).Select(i => Runs.At(i, -1000 * i))];

        Assert.Equal(expected, Thinning.Thin(front, count).Select(member => member.Objectives[0]));
    }

    [Fact]
    public void Both_prunings_drop_the_crowded_one_at_a_time_and_so_leave_no_hole()
    {
        List<Individual> front = [.. new[] { 0, 47, 48, 50, 100 }.Select(i => Runs.At(i, -i))];

        var byCrowding = new Crowding(front).PruneTo(3).Select(member => member.Objectives[0]);
        var byNeighbours = NearestNeighbours.Truncate([.. front.Points()], [0, 1, 2, 3, 4], 3);

        Assert.Equal([0, 50, 100], byCrowding);
        Assert.Equal([0, 3, 4], byNeighbours);
    }

    [Fact]
    public void The_kth_neighbour_leaves_out_the_point_itself() =>
        Assert.Equal(3, NearestNeighbours.KthDistance([[7], [0], [3], [1], [12]], from: 1, k: 2));
}
