using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Gsc.Search.Algorithms;
using Gsc.Search.Problems;

namespace Gsc.Search.Islands;

/// <summary>Drives a run on bare threads. It finds what a cluster would, however many threads it has.</summary>
public sealed class ThreadRunner(IAlgorithm algorithm)
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called after each epoch, off the run's clock.</summary>
    public Action<SearchRun>? OnEpoch { get; init; }

    public SearchRun Run(IProblem problem, RunSettings settings, CancellationToken cancellation = default) =>
        Resume(new SearchRun(problem, algorithm, settings), cancellation);

    /// <summary>Goes on until the run stops or is cancelled, and returns it.</summary>
    public SearchRun Resume(SearchRun run, CancellationToken cancellation = default)
    {
        while (run.Stopped is null && !cancellation.IsCancellationRequested)
        {
            var clock = Stopwatch.StartNew();
            run.Absorb(RunEpoch(run.Problem, run.NextOrders(), clock, cancellation), clock.Elapsed);
            OnEpoch?.Invoke(run);
        }

        return run;
    }

    private EpochReport[] RunEpoch(
        IProblem problem, IReadOnlyList<EpochOrder> orders, Stopwatch clock, CancellationToken cancellation)
    {
        var reports = new EpochReport[orders.Count];
        var taken = -1;
        Exception? failure = null;

        // Threads of their own leave the pool free to fire the timers that end an epoch.
        var workers = Enumerable.Range(1, Math.Min(Threads, orders.Count) - 1).Select(_ => new Thread(Work)).ToList();
        workers.ForEach(worker => worker.Start());
        Work();
        workers.ForEach(worker => worker.Join());
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return reports;

        void Work()
        {
            try
            {
                for (var i = Interlocked.Increment(ref taken); i < orders.Count; i = Interlocked.Increment(ref taken))
                {
                    var order = orders[i] with { TimeLeft = orders[i].TimeLeft - clock.Elapsed };
                    reports[i] = Epoch.Run(problem, algorithm, order, cancellation);
                }
            }
            catch (Exception exception)
            {
                failure = exception;
            }
        }
    }
}
