namespace Gsc.Search.Islands;

/// <summary>How one island stood after an epoch.</summary>
/// <param name="Epoch">The epochs run by then.</param>
/// <param name="Evaluations">Spent by then, over all islands.</param>
/// <param name="Best">The least of each objective on the island's front.</param>
public sealed record HistoryPoint(int Island, int Epoch, long Evaluations, TimeSpan Elapsed, bool IsFeasible, double[] Best);
