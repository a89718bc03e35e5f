using Gsc.Search.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Cooperation;

public sealed class CooperationTests
{
    private const int Budget = 40_000;

    private static readonly Nsga3 Algorithm = new();

    [Fact]
    public void The_same_work_gives_as_much_on_many_islands_as_on_one_only_where_they_divide_it()
    {
        var (one, many) = (Wrong(new Lamps(), islands: 1), Wrong(new Lamps(), islands: 32));
        var copies = Wrong(new Lamps { Divides = false }, islands: 32);

        Assert.InRange(one, 1, 0.05 * Lamps.Count);
        Assert.InRange(many, 1, 0.05 * Lamps.Count);
        Assert.InRange(copies, 0.5 * Lamps.Count, Lamps.Count);
    }

    [Fact]
    public void Islands_that_do_not_migrate_keep_to_themselves()
    {
        var settings = Settings(islands: 8) with { Migration = new MigrationPolicy(MigrationTopology.None) };

        Assert.InRange(Algorithm.Run(new Lamps(), settings).Front[0].Objectives[0], 0.5 * Lamps.Count, Lamps.Count);
    }

    [Fact]
    public void An_order_carries_its_region_alone_and_a_checkpoint_does_not_grow_with_the_islands()
    {
        var (few, many) = (AfterTwoEpochs(islands: 2), AfterTwoEpochs(islands: 32));

        Assert.All(many.NextOrders(), order => Assert.Equal(2 * Lamps.Count / 32, order.Walk.Region.Genes.Length));
        Assert.InRange(many.ToBytes().Length, 0, 1.5 * few.ToBytes().Length);
    }

    [Fact]
    public void Walks_are_one_for_their_shared_part_and_then_each_goes_on_from_there()
    {
        var problem = new Lamps { Walks = new([[0.25], [1]]) { SharedShare = 0.5 } };
        var run = new SearchRun(problem, Algorithm, Settings(islands: 4));
        while (run.Evaluations < Budget / 2)
        {
            Assert.All(run.NextOrders(), order => Assert.Equal([0.625], order.Walk.Direction));
            Algorithm.Step(run);
        }

        var walks = run.NextOrders().ToLookup(order => order.Walk.Direction[0], order => order.Walk.Region.Genes.Chunk(2));
        Assert.Equal(SettingsOf(walks[0.25]), SettingsOf(walks[1]));
        Assert.Equal(Lamps.Count, SettingsOf(walks[1]).Count);

        static List<(int, int)> SettingsOf(IEnumerable<IEnumerable<int[]>> regions) =>
            [.. regions.SelectMany(lamps => lamps).Select(lamp => (lamp[0], lamp[1])).Order()];
    }

    [Fact]
    public void A_region_whose_island_does_not_report_stays_as_it_was()
    {
        var run = AfterTwoEpochs(islands: 4);
        var orders = run.NextOrders();

        run.Absorb([.. orders.Skip(1).Select(order => Epoch.Run(run.Problem, Algorithm, order, default))], TimeSpan.Zero);

        var joined = run.Front[0].Genes.Chunk(2).ToDictionary(lamp => lamp[0], lamp => lamp[1]);
        Assert.Equal(Lamps.Count, joined.Count);
        Assert.All(orders[0].Walk.Region.Genes.Chunk(2), lamp => Assert.Equal(lamp[1], joined[lamp[0]]));
    }

    [Fact]
    public void A_head_start_is_stored_with_its_guidance_and_its_bound_ends_the_run()
    {
        var problem = new Lamps { HasHeadStart = true };
        var run = new SearchRun(problem, Algorithm, Settings(islands: 4) with { Evaluations = 10_000_000 });

        Algorithm.Step(run);
        Assert.Equal(1, run.Front[0].Objectives[0]);
        run = Algorithm.Finish(SearchRun.FromBytes(problem, Algorithm, run.ToBytes()));

        Assert.Equal((StopCause.Complete, 0), (run.Stopped, run.Front[0].Objectives[0]));
        Assert.Equal("wrong", Assert.Single(run.Conclusion.Bounds).Score);
        Assert.Equal([7], problem.GuidanceSeen.SelectMany(bytes => bytes).Distinct());
    }

    [Fact]
    public void A_head_start_counts_toward_the_time_limit_and_the_walks_cool_over_the_rest()
    {
        var settings = Settings(islands: 2) with { Evaluations = null, TimeLimit = TimeSpan.FromSeconds(10) };
        var run = new SearchRun(new Lamps { HasHeadStart = true }, Algorithm, settings);

        Algorithm.Step(run, seconds: 6);

        Assert.Equal(((0, 0), TimeSpan.FromSeconds(4)), (run.NextOrders()[0].Stretch, run.NextOrders()[0].TimeLeft));
    }

    [Theory]
    [InlineData(15, false)]
    [InlineData(25, true)]
    public void A_head_start_is_found_again_where_an_extension_gives_it_over_twice_the_time(int seconds, bool isRepeated)
    {
        var settings = Settings(islands: 2) with { Evaluations = null, TimeLimit = TimeSpan.FromSeconds(10) };
        var run = new SearchRun(new Lamps { HasHeadStart = true }, Algorithm, settings);
        Algorithm.Step(run, seconds: 10);

        run = SearchRun.FromBytes(run.Problem, Algorithm, run.ToBytes());
        run.Extend(evaluations: null, TimeSpan.FromSeconds(seconds));

        Assert.Equal(isRepeated, run.NextOrders()[0].IsHeadStart);
        Algorithm.Step(run, seconds: 1);
        Assert.DoesNotContain(run.NextOrders(), order => order.IsHeadStart);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_no_time_limit_a_head_start_is_found_again_only_if_it_was_cancelled(bool isCancelled)
    {
        var run = new SearchRun(new Lamps { HasHeadStart = true }, Algorithm, Settings(islands: 2));
        var report = Epoch.Run(run.Problem, Algorithm, run.NextOrders()[0], new CancellationToken(isCancelled));
        run.Absorb([EpochReport.FromBytes(report.ToBytes())], TimeSpan.FromSeconds(1));

        run.Extend(Budget, time: null);

        Assert.Equal(isCancelled, run.NextOrders()[0].IsHeadStart);
    }

    [Fact]
    public void An_extension_in_time_cools_by_the_clock_although_the_head_start_set_no_pace()
    {
        var settings = Settings(islands: 2) with { Evaluations = null, TimeLimit = TimeSpan.FromSeconds(10) };
        var run = new SearchRun(new Lamps { HasHeadStart = true }, Algorithm, settings);
        Algorithm.Step(run, seconds: 10);
        run.Extend(evaluations: null, TimeSpan.FromSeconds(10));

        // An epoch in which nobody reports cannot reach the bound.
        run.Absorb([], TimeSpan.FromSeconds(4));

        Assert.Equal((0.4, 0.8), run.NextOrders()[0].Stretch);
        Assert.InRange(run.NextOrders()[0].Allowance, 100, 2000);
    }

    private static RunSettings Settings(int islands) =>
        RunSettings.For(new Lamps()) with { Islands = islands, Population = islands, Evaluations = Budget };

    private static double Wrong(Lamps problem, int islands) => Algorithm.Run(problem, Settings(islands)).Front[0].Objectives[0];

    private static SearchRun AfterTwoEpochs(int islands)
    {
        var run = new SearchRun(new Lamps(), Algorithm, Settings(islands));
        Algorithm.Step(run);
        Algorithm.Step(run);
        return run;
    }
}
