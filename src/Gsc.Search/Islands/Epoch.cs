using Gsc.Search.Algorithms;
using Gsc.Search.Cooperation;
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
            Interruption = cancellation,
            Discoveries = new Archive(order.ArchiveCapacity),
        };

        var report = new EpochReport(order.Island, order.Epoch, Evaluations: 0, order.State, Front: []);
        try
        {
            report = order switch
            {
                { IsHeadStart: true } => report with { Guidance = FindHeadStart((IDivisible)problem, context) },

                // An island whose turn comes too late leaves its region as it is.
                { Walk.Region: not null } when context.Left == 0 => report,
                { Walk: { } walk } => report with { Walk = RegionWalk.Run((IDivisible)problem, walk, context) },
                _ => report with
                {
                    State = algorithm.Advance(problem, order.State, order.Immigrants, order.PopulationSize, context),
                },
            };
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The old state stands, and the discoveries so far still count.
        }

        context.Discoveries.AddRange(report.State.Population);
        return report with
        {
            Evaluations = context.Spent,
            Front = context.Discoveries.ToFront(),
            Conclusion = context.Conclusion,
            WasInterrupted = cancellation.IsCancellationRequested,
        };
    }

    private static byte[] FindHeadStart(IDivisible problem, SearchContext context)
    {
        var headStart = problem.FindHeadStart(context);
        context.Discoveries.AddRange(headStart.Solutions);
        context.Conclusion = Conclusion.None with { Bounds = headStart.Bounds };
        if (context.Spent == 0)
        {
            context.Spend();
        }

        return headStart.Guidance;
    }
}
