namespace Gsc.Search.Comparisons;

/// <summary>One seeded run of one algorithm.</summary>
/// <param name="Stages">How its front grew. There is at least one stage, and the last is its result.</param>
public sealed record Trial(string Algorithm, long Seed, IReadOnlyList<Stage> Stages)
{
    public Stage End => Stages[^1];
}

/// <param name="Front">Minimised scores of feasible solutions; empty where there are none yet.</param>
public sealed record Stage(long Evaluations, TimeSpan Elapsed, IReadOnlyList<double[]> Front);
