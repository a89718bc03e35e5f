using Gsc.Search.Algorithms;
using Gsc.Search.Islands;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Search.Tests.Samples;

internal static class Runs
{
    public static IAlgorithm Named(string name) => name switch
    {
        "nsga3" => new Nsga3(),
        "nsga2" => new Nsga2(),
        "spea2" => new Spea2(),
        "gde3" => new Gde3(),
        "ibea" => new Ibea(),
        "moead" => new Moead(),
        "weighted-ga" => new WeightedGa(),
        "random" => new RandomSearch(),
        "hill-climb" => new HillClimbing(),
        "anneal" => new SimulatedAnnealing(),
        "random-walk" => new RandomWalk(),
        "tabu" => new TabuSearch(),
        _ => throw new ArgumentException(name),
    };

    public static SearchRun Run(this IAlgorithm algorithm, IProblem problem, long evaluations) =>
        algorithm.Run(problem, RunSettings.For(problem) with { Evaluations = evaluations });

    public static SearchRun Run(this IAlgorithm algorithm, IProblem problem, RunSettings settings) =>
        algorithm.Finish(new SearchRun(problem, algorithm, settings));

    public static SearchRun Finish(this IAlgorithm algorithm, SearchRun run)
    {
        while (run.Stopped is null)
        {
            algorithm.Step(run);
        }

        return run;
    }

    /// <summary>One epoch, on a clock that the test sets.</summary>
    public static void Step(this IAlgorithm algorithm, SearchRun run, double seconds = 0) => run.Absorb(
        [.. run.NextOrders().Select(order => Epoch.Run(run.Problem, algorithm, order with { TimeLeft = null }, default))],
        TimeSpan.FromSeconds(seconds));

    public static double[][] Points(this IEnumerable<Individual> individuals) => [.. individuals.Select(one => one.Objectives)];

    public static Individual At(params double[] objectives) => new([], objectives);
}
