using System.Diagnostics;

namespace Gsc.Grains.Compute;

/// <summary>
/// A silo's threads for CPU-bound work, shared out by weighted fair queuing. They are not the .NET pool's, so grain
/// calls and membership probes never wait behind a search.
/// </summary>
internal sealed class ComputePool(int threads) : IDisposable
{
    // An exact solver can hold a thread for minutes. Work older than this lets a share with no thread borrow a spare one.
    private static readonly TimeSpan LongWork = TimeSpan.FromMilliseconds(250);

    private readonly int _mostWorkers = threads + Math.Max(threads, 6);
    private readonly object _gate = new();
    private readonly List<ComputeShare> _waiting = [];
    private readonly List<long> _runningSince = [];
    private TimeSpan _served;
    private int _workers;
    private int _backlog;
    private bool _isDisposed;

    public int Threads => threads;

    /// <summary>The work that is waiting or running.</summary>
    public int Backlog => Volatile.Read(ref _backlog);

    /// <param name="cancellation">
    /// Withdraws the work while it waits. Once it runs, the function must heed the token itself.
    /// </param>
    public Task<T> RunAsync<T>(ComputeShare share, Func<T> function, CancellationToken cancellation = default)
    {
        var work = new ComputeWork<T>(function, cancellation);
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            if (share.Waiting.Count == 0)
            {
                // Idleness earns no credit.
                share.Served = share.Served > _served ? share.Served : _served;
                _waiting.Add(share);
            }

            share.Waiting.Enqueue(work);
            _backlog++;

            // Each waiting share may come to borrow a thread.
            var useful = Math.Min(_backlog, Math.Max(threads, _runningSince.Count) + _waiting.Count);
            if (_workers < Math.Min(useful, _mostWorkers))
            {
                new Thread(Work) { IsBackground = true, Name = $"Compute {_workers++}" }.UnsafeStart();
            }

            Monitor.PulseAll(_gate);
        }

        return work.Outcome;
    }

    /// <summary>The threads end once the work in hand is done.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            Monitor.PulseAll(_gate);
        }
    }

    private void Work()
    {
        while (RunNext())
        {
        }
    }

    private bool RunNext()
    {
        if (Take() is not var (share, work, start))
        {
            return false;
        }

        work.Run();
        lock (_gate)
        {
            share.Running--;
            share.Charge(Stopwatch.GetElapsedTime(start));
            _runningSince.Remove(start);
            _backlog--;
        }

        return true;
    }

    private (ComputeShare Share, ComputeWork Work, long Start)? Take()
    {
        lock (_gate)
        {
            ComputeShare? share;
            while ((share = Choose()) is null)
            {
                if (_isDisposed && _waiting.Count == 0)
                {
                    return null;
                }

                Monitor.Wait(_gate, _waiting.Count > 0 ? LongWork / 2 : Timeout.InfiniteTimeSpan);
            }

            var work = share.Waiting.Dequeue();
            if (share.Waiting.Count == 0)
            {
                _waiting.Remove(share);
            }

            share.Running++;
            _served = share.Served > _served ? share.Served : _served;
            _runningSince.Add(Stopwatch.GetTimestamp());
            return (share, work, _runningSince[^1]);
        }
    }

    private ComputeShare? Choose()
    {
        if (_runningSince.Count < threads)
        {
            return _waiting.MinBy(share => share.Served);
        }

        var mayBorrow = _runningSince.Count(start => Stopwatch.GetElapsedTime(start) < LongWork) < threads;
        return mayBorrow ? _waiting.Where(share => share.Running == 0).MinBy(share => share.Served) : null;
    }
}
