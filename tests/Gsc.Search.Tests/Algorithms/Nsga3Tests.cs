using Gsc.Search.Algorithms;
using Gsc.Search.Indicators;
using Gsc.Search.Problems;
using Gsc.Search.Tests.Samples;

namespace Gsc.Search.Tests.Algorithms;

public sealed class Nsga3Tests
{
    [Fact]
    public void Objectives_of_very_different_scales_are_covered_as_evenly_as_equal_ones()
    {
        double[] scales = [1e-4, 1, 1e6];
        var problem = new ContinuousProblem(8, 3, x => [.. KnownProblems.Sphere(x).Zip(scales, (f, scale) => f * scale)]);

        var points = new Nsga3().Run(problem, 12_000).Population.Points();

        double[][] unscaled = [.. points.Select(point => point.Zip(scales, (f, scale) => f / scale).ToArray())];
        Assert.InRange(GenerationalDistance.Of(KnownProblems.Dtlz2Front, unscaled), 0, 0.08);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_front_that_is_only_a_curve_in_three_objectives_is_covered(double slope)
    {
        // The third objective is constant, or else a copy of the first.
        var problem = new ContinuousProblem(3, 3, x => [x[0], 1 - x[0] + x[1] + x[2], slope * x[0]]);
        double[][] line = [.. Enumerable.Range(0, 51).Select(i => new[] { i / 50.0, 1 - (i / 50.0), slope * i / 50 })];

        Assert.InRange(GenerationalDistance.Of(line, new Nsga3().Run(problem, 5000).Population.Points()), 0, 0.03);
    }

    [Fact]
    public void A_problem_whose_solutions_all_score_alike_has_a_front_of_one()
    {
        var run = new Nsga3().Run(new ContinuousProblem(2, 3, _ => [1, 2, 3]), 1000);

        Assert.Equal([1, 2, 3], Assert.Single(run.Front).Objectives);
        Assert.Equal(60, run.Population.DistinctBy(member => (member.Genes[0], member.Genes[1])).Count());
    }

    [Fact]
    public void A_costly_breeder_fills_the_population_over_epochs_and_is_then_aimed_at_both_extremes()
    {
        var problem = new CostlyProblem();

        var run = new Nsga3().Run(problem, 10_000);

        Assert.Equal((100, 5, 95), (run.Epoch, problem.Founders.Count, problem.Births.Count));
        Assert.Equal([[1, 0], [0, 1]], problem.Founders.Take(2));
        Assert.Contains(problem.Births, birth => birth.Direction[0] == 1);
        Assert.Contains(problem.Births, birth => birth.Direction[1] == 1);
    }

    [Fact]
    public void A_parent_that_is_good_in_an_objective_is_bred_with_more_weight_on_it()
    {
        var problem = new CostlyProblem();

        new Nsga3().Run(problem, 10_000);

        var weights = problem.Births.ToLookup(birth => birth.Parent.Objectives[0] < 0.5, birth => birth.Direction[0]);
        Assert.True(weights[true].Average() > 0.6 && weights[false].Average() < 0.4);
    }

    private sealed class CostlyProblem : IProblem, IBreeder
    {
        public List<double[]> Founders { get; } = [];

        public List<(Individual Parent, double[] Direction)> Births { get; } = [];

        public int ObjectiveCount => 2;

        public SearchDefaults Defaults => new(Islands: 1, Population: 5, EpochEvaluations: 100, PatienceEvaluations: 1000);

        public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => this;

        public Individual Create(SearchContext context)
        {
            Founders.Add(context.Direction);
            return Make(context);
        }

        public Individual Breed(Individual first, Individual second, SearchContext context)
        {
            Births.Add((first, context.Direction));
            return Make(context);
        }

        private static Individual Make(SearchContext context)
        {
            while (context.Left > 0)
            {
                context.Spend();
            }

            var share = context.Random.NextDouble();
            return Runs.At(share, 1 - share);
        }
    }
}
