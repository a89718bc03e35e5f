using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>The operators of Ollando et al.: one-point crossover, and the conflict-aware mutation of their Algorithm 2.</summary>
internal sealed class PublishedTestBreeder(PublishedTestProblem problem) : IVectorBreeder
{
    private const double CrossoverRate = 0.8;
    private const double MutationRate = 0.2;

    // The range of the weight of an assignment with no conflict. The paper names both ends, and gives no value for either.
    private const double LeastFreeWeight = 0.5;
    private const double MostFreeWeight = 0.95;

    private readonly AssignmentTable _assignments = problem.Assignments;
    private readonly AssignmentScorer _scorer = new(problem);

    public int Choices(int gene) => _assignments.ChoicesOf(gene);

    public Individual Score(int[] genes, SearchContext context) => _scorer.Score(genes, context);

    public Individual Create(SearchContext context) =>
        Score([.. Enumerable.Range(0, _assignments.JobCount).Select(job => context.Random.Next(Choices(job)))], context);

    public Individual Breed(Individual first, Individual second, SearchContext context)
    {
        var random = context.Random;
        int[] genes = [.. first.Genes];
        if (genes.Length > 1 && random.Chance(CrossoverRate))
        {
            var cut = random.Next(1, genes.Length);
            second.Genes.AsSpan(cut).CopyTo(genes.AsSpan(cut));
        }

        if (genes.Length > 0 && random.Chance(MutationRate))
        {
            Mutate(genes, random.Next(genes.Length), random);
        }

        return Score(genes, context);
    }

    /// <summary>The fewer conflicts a plan has, the more it favours an assignment that adds none.</summary>
    internal void Mutate(int[] genes, int job, Rng random)
    {
        var plan = _scorer.Spell(genes);
        var soundness = Math.Max(0, 1 - ((double)_assignments.CountConflicts(plan) / genes.Length));
        var freeWeight = LeastFreeWeight + (soundness * (MostFreeWeight - LeastFreeWeight));

        // Drawing until an assignment is accepted gives the paper's odds without weighing every assignment.
        do
        {
            genes[job] = random.Next(Choices(job));
        }
        while (_assignments.CountConflicts(job, _assignments.AssignmentOf(job, genes[job]), plan) > 0
            && !random.Chance((1 - freeWeight) / freeWeight));
    }
}
