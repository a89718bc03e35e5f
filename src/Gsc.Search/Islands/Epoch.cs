using Gsc.Search.Algorithms;
using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Search.Islands;

public static class Epoch
{
    // A timer cannot be set much further ahead, and no epoch lasts so long.
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    /// <summary>
    /// Runs one island's epoch on the calling thread. The same order always gives the same report, unless it is
    /// cancelled or runs out of time: it then reports what it has.
    /// </summary>
    public static EpochReport Run(IProblem problem, IAlgorithm algorithm, EpochOrder order, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (order.TimeLeft is { } timeLeft && timeLeft < LongestTimer)
        {
            stop.CancelAfter(timeLeft > TimeSpan.Zero ? timeLeft : TimeSpan.Zero);
        }

        var context = new SearchContext(new Rng(order.Seed, order.Island, order.Epoch), order.Allowance, stop.Token)
        {
            Island = order.Island,
            IslandCount = order.IslandCount,
            Stretch = order.Stretch,
            TimeLeft = order.TimeLeft,
            Budget = order.Budget,
            Discoveries = new Archive(order.ArchiveCapacity),
        };

        var state = order.State;
        try
        {
            state = algorithm.Advance(problem, state, order.Immigrants, order.PopulationSize, context);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The old state stands, and the discoveries so far still count.
        }

        context.Discoveries.AddRange(state.Population);
        return new EpochReport(order.Island, order.Epoch, context.Spent, state, context.Discoveries.ToFront());
    }
}
