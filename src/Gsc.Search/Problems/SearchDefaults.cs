namespace Gsc.Search.Problems;

/// <summary>Settings that suit a problem. They follow from its size, never from the machine.</summary>
/// <param name="Population">Over all islands.</param>
/// <param name="EpochEvaluations">What one island spends in an epoch: about a tenth of a second's work.</param>
/// <param name="PatienceEvaluations">
/// Over all islands. A run without a budget ends once this many have brought no improvement.
/// </param>
public sealed record SearchDefaults(int Islands, int Population, long EpochEvaluations, long PatienceEvaluations)
{
    private const int WalkIslands = 4;
    private const double EpochMicroseconds = 60_000;
    private const double MostPatienceMicroseconds = 3e6;

    // Patience lasts at least so many epochs of one island.
    private const int PatienceEpochs = 40;

    /// <summary>For a problem that knows about how long its moves take.</summary>
    /// <param name="patienceMoves">What it asks for. It gets a few seconds' worth at most.</param>
    public static SearchDefaults ForWalks(
        int population, double microsecondsPerMove, double patienceMoves, double leastEpochMoves)
    {
        var patience = Math.Min(patienceMoves, MostPatienceMicroseconds / microsecondsPerMove);
        var epoch = Math.Max(Math.Min(EpochMicroseconds / microsecondsPerMove, patience / PatienceEpochs), leastEpochMoves);
        return new SearchDefaults(WalkIslands, population, (long)epoch, (long)Math.Max(patience, PatienceEpochs * epoch));
    }
}
