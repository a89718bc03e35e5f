using Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>Builds one plan from a random assignment on. Each step's odds are its trail times its gain in fitness.</summary>
internal sealed class Ant(AssignmentGraph graph, Trails trails, AssignmentScorer scorer, SearchContext context)
{
    // Stützle and Hoos's candidate list. Weighing every assignment at every step would leave time for very few ants.
    private const int MostCandidates = 20;

    // Even the worst candidate keeps a chance, so that a trail can lead there.
    private const double LeastAppeal = 0.01;

    private readonly int[] _choices = [.. Enumerable.Repeat(AssignmentTable.Open, graph.Table.JobCount)];
    private readonly Assignment[] _plan = [.. Enumerable.Repeat(Assignment.Nowhere, graph.Table.JobCount)];

    public List<int> Path { get; } = [];

    /// <summary>A job that finds no room takes its last choice: none where it is optional, and else a conflict.</summary>
    public int[] Walk()
    {
        List<int> candidates = graph.Nodes.Length > 0 ? [context.Random.Next(graph.Nodes.Length)] : [];
        while (candidates.Count > 0)
        {
            Path.Add(candidates.Count == 1 ? candidates[0] : Choose(candidates));
            var (job, choice) = graph.Nodes[Path[^1]];
            (_choices[job], _plan[job]) = (choice, graph.Table.AssignmentOf(job, choice));
            candidates = [.. graph.Around(Path[^1]).Where(IsFree).Take(MostCandidates)];
        }

        return [.. _choices.Select((choice, job) => choice == AssignmentTable.Open ? graph.Table.ChoicesOf(job) - 1 : choice)];
    }

    private bool IsFree(int node)
    {
        var (job, choice) = graph.Nodes[node];
        return _choices[job] == AssignmentTable.Open
            && graph.Table.CountConflicts(job, graph.Table.AssignmentOf(job, choice), _plan) == 0;
    }

    private int Choose(List<int> candidates)
    {
        var odds = Appeals(candidates).Zip(candidates, (appeal, node) => appeal * trails.Between(Path[^1], node)).ToList();
        var draw = context.Random.NextDouble() * odds.Sum();
        return candidates[Math.Max(0, odds.FindIndex(share => (draw -= share) < 0))];
    }

    /// <summary>
    /// A step mostly lowers the fitness, so gains count from the worst candidate's. Each partial plan scored is an
    /// evaluation; with too few left, the ant follows the trails alone.
    /// </summary>
    private IEnumerable<double> Appeals(List<int> candidates)
    {
        var fitnesses = context.Left > candidates.Count ? candidates.ConvertAll(FitnessWith) : candidates.ConvertAll(_ => 0.0);
        var (worst, best) = (fitnesses.Min(), fitnesses.Max());
        return fitnesses.Select(fitness => best > worst ? Math.Max(LeastAppeal, (fitness - worst) / (best - worst)) : 1);
    }

    private double FitnessWith(int node)
    {
        var (job, choice) = graph.Nodes[node];
        context.Spend();
        _choices[job] = choice;
        var fitness = scorer.MeanFitness(_choices);
        _choices[job] = AssignmentTable.Open;
        return fitness;
    }
}
