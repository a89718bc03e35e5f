namespace Gsc.Search.Problems;

/// <summary>Settings that suit a problem. They follow from its size, never from the machine.</summary>
/// <param name="Population">Over all islands.</param>
/// <param name="EpochEvaluations">What one island spends in an epoch: about a tenth of a second's work.</param>
/// <param name="PatienceEvaluations">
/// Over all islands. A run without a budget ends once this many have brought no improvement.
/// </param>
public sealed record SearchDefaults(int Islands, int Population, long EpochEvaluations, long PatienceEvaluations);
