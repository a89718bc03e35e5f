using Gsc.Search.Algorithms;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>
/// The baseline of Ollando et al.: Stützle and Hoos's MAX-MIN ant system (2000) on the mean of the three fitnesses.
/// After each round of ants, the best one reinforces its path. Colonies on different islands keep to themselves.
/// </summary>
internal sealed class AntColony(PublishedTestProblem campaign) : IAlgorithm
{
    private const int AntsInRound = 50;

    private readonly AssignmentGraph _graph = new(campaign.Assignments);

    public IslandState Advance(
        IProblem problem, IslandState state, IReadOnlyList<Individual> immigrants, int populationSize, SearchContext context)
    {
        var trails = Trails.Read(state.Memory);
        var scorer = new AssignmentScorer(campaign);
        do
        {
            var ant = new Ant(_graph, trails, scorer, context);
            var plan = scorer.Score(ant.Walk(), context);
            context.Discoveries.Add(plan);
            trails.Consider(ant.Path, plan.IsFeasible ? scorer.MeanFitness(plan.Genes) : 0);
            if (trails.AntsSinceUpdate == AntsInRound)
            {
                trails.Update();
            }
        }
        while (context.Left > 0);

        return new IslandState([], trails.ToBytes());
    }
}
