using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Tests.Core.Relaxations;

public sealed class RelaxationTests
{
    private const float Penalty = 3;

    private static Cores Cores => new(TestContext.Current.CancellationToken);

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(500)]
    public void No_choice_beats_the_bound_after_any_number_of_steps(int steps)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var sample = Packing.Random(new Rng(seed), columns: 10, seconds: 40, owners: 3);

            var dual = Start(sample).Price(new Effort(steps));

            Assert.All(sample.FeasibleChoices(), choice =>
                Assert.True(sample.WorthOf(choice) <= dual.Bound + (dual.ShortfallPrice * sample.ShortfallOf(choice)) + 1e-9));
        }
    }

    [Fact]
    public void With_intervals_alone_the_bound_and_the_choice_are_the_optimum()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = Packing.Random(new Rng(seed), columns: 10, seconds: 40, owners: 10);
            var sample = random with
            {
                Columns = [.. random.Columns.Select((column, i) => column with { Owner = i })],
                Limits = [.. random.Limits.Select(_ => new RowLimits(0, 1))],
            };
            var best = sample.FeasibleChoices().Max(sample.WorthOf);
            var relaxation = Start(sample);

            Assert.InRange(relaxation.Price(new Effort(2000)).Bound, best, best + 0.01);
            Assert.Equal(best, sample.WorthOf(relaxation.Round(new Effort(2000))), tolerance: 0.01);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1000)]
    public void The_rounded_choice_keeps_every_hard_limit(int steps)
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var sample = Packing.Random(new Rng(seed), columns: 300, seconds: 300, owners: 25);
            var relaxation = Start(sample);
            relaxation.Price(new Effort(steps));

            var choice = relaxation.Round(new Effort(steps));

            Assert.NotEmpty(choice);
            Assert.True(sample.IsFeasible(choice));
        }
    }

    [Fact]
    public void A_group_that_is_short_is_paid_to_displace_better_columns()
    {
        Column[] columns = [new(0, 0, new(0, 10), 1), new(0, 1, new(0, 4), 1), new(0, 1, new(6, 10), 1)];
        var relaxation = Start(new Packing(columns, Capacities: [1], Taken: [], Limits: [new(1, 1), new(0, 2)]));

        var dual = relaxation.Price(new Effort(1000));

        Assert.Equal(1, dual.Bound, tolerance: 0.01);
        Assert.InRange(dual.PriceOf(column: 0, rowSet: 2), -Penalty, -0.99);
        Assert.Equal([0], relaxation.Round(new Effort(1000)));
    }

    [Fact]
    public void Columns_that_cost_something_are_chosen_just_as_far_as_they_cover_the_time()
    {
        TimeWindow[] windows = [new(0, 4), new(0, 6), new(3, 8), new(6, 10), new(7, 9), new(12, 20), new(13, 19)];
        Use[] covered = [new(0, new(-1, 0)), new(0, new(10, 12)), new(0, new(20, 21))];
        var rows = RowSet.OfCovers(windows.Length, column => new Use(0, windows[column]), 1, covered, 1, Cores);
        var problem = new PackingProblem([.. windows.Select(_ => -1f)], [rows], Penalty);
        var relaxation = new Relaxation(problem, RelaxationTuning.Default, Cores);

        Assert.Equal(-3, relaxation.Price(new Effort(1000)).Bound, tolerance: 0.01);
        Assert.Equal([1, 3, 5], relaxation.Round(new Effort(1000)));
    }

    [Fact]
    public void A_problem_with_no_columns_is_worth_nothing()
    {
        var relaxation = Start(new Packing([], [], [], []));

        Assert.Equal(0, relaxation.Price(new Effort(10)).Bound);
        Assert.Empty(relaxation.Round(new Effort(10)));
    }

    // The digest is the same with one thread or many, and with vectors of 128, 256 or 512 bits or none.
    [Fact]
    public void Steps_give_the_same_bits_on_every_machine()
    {
        var sample = Packing.Random(new Rng(1), columns: 100_000, seconds: 100_000, owners: 5000);
        var solver = new PrimalDualSolver(sample.ToProblem(), Cores);

        for (var step = 0; step < 40; step++)
        {
            solver.Step(stepSize: 0.3f, push: 0.05f, Cores);
        }

        Assert.Equal("69F334EEC38BDB1A", Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(solver.Values)))[..16]);
    }

    [Fact]
    public void A_cancellation_ends_it()
    {
        using var cancellation = new CancellationTokenSource();
        var problem = Packing.Random(new Rng(1), columns: 50, seconds: 100, owners: 5).ToProblem();
        var relaxation = new Relaxation(problem, RelaxationTuning.Default, new Cores(cancellation.Token));
        cancellation.Cancel();

        Assert.Throws<OperationCanceledException>(() => relaxation.Price(new Effort(int.MaxValue)));
        Assert.Throws<OperationCanceledException>(() => relaxation.Round(new Effort(int.MaxValue)));
    }

    private static Relaxation Start(Packing sample) => new(sample.ToProblem(), RelaxationTuning.Default, Cores);

    private sealed record Column(int Site, int Owner, TimeWindow Window, float Worth);

    /// <summary>Sites with a capacity, and owners that hold one column at a time and count them; judged in plain code.</summary>
    private sealed record Packing(Column[] Columns, int[] Capacities, Use[] Taken, RowLimits[] Limits)
    {
        public static Packing Random(Rng random, int columns, int seconds, int owners)
        {
            return new Packing(
                [.. Enumerable.Range(0, columns).Select(_ =>
                    new Column(random.Next(2), random.Next(owners), Window(), random.Next(4, 13) / 8f))],
                Capacities: [1, 2],
                Taken: [.. Enumerable.Range(0, 3).Select(_ => new Use(random.Next(2), Window()))],
                [.. Enumerable.Range(0, owners).Select(_ => new RowLimits(random.Next(3), random.Next(2, 5)))]);

            TimeWindow Window() => random.Next(seconds) is var start ? new(start, start + random.Next(1, 15)) : default;
        }

        public PackingProblem ToProblem() => new(
            [.. Columns.Select(column => column.Worth)],
            [
                RowSet.OfIntervals(Columns.Length, i => new(Columns[i].Site, Columns[i].Window), Capacities, Taken, 2, Cores),
                RowSet.OfIntervals(
                    Columns.Length, i => new(Columns[i].Owner, Columns[i].Window), [.. Limits.Select(_ => 1)], [], 1, Cores),
                RowSet.OfGroups(Columns.Length, i => Columns[i].Owner, Limits, 1, Cores),
            ],
            Penalty);

        public IEnumerable<int[]> FeasibleChoices() => Enumerable.Range(0, 1 << Columns.Length)
            .Select(bits => Enumerable.Range(0, Columns.Length).Where(i => ((bits >> i) & 1) == 1).ToArray())
            .Where(IsFeasible);

        public double WorthOf(int[] choice) => choice.Sum(i => Columns[i].Worth);

        public int ShortfallOf(int[] choice) =>
            Limits.Select((limit, owner) => Math.Max(0, limit.Least - choice.Count(i => Columns[i].Owner == owner))).Sum();

        public bool IsFeasible(int[] choice)
        {
            var chosen = Array.ConvertAll(choice, i => Columns[i]);
            return chosen.CountBy(column => column.Owner).All(owner => owner.Value <= Limits[owner.Key].Most)
                && chosen.All(column => Enumerable.Range(column.Window.Start, column.Window.Seconds).All(second =>
                {
                    var now = new TimeWindow(second, second + 1);
                    var busy = Array.FindAll(chosen, other => other.Window.Overlaps(now));
                    var taken = Taken.Count(use => use.Resource == column.Site && use.Window.Overlaps(now));
                    return busy.Count(other => other.Owner == column.Owner) == 1
                        && busy.Count(other => other.Site == column.Site) + taken <= Capacities[column.Site];
                }));
        }
    }
}
