using Gsc.Grains.Memory;

namespace Gsc.Grains.Jobs;

/// <summary>
/// Holds one compiled problem for a campaign and all its islands on this silo, while any of them needs it, and as many
/// problems as the silo's memory has room for.
/// </summary>
internal sealed class JobCache(JobLoader loader, MemoryBudget memory)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<JobKey, CachedJob> _entries = [];

    public int Count
    {
        get
        {
            lock (_gate)
            {
                return _entries.Count;
            }
        }
    }

    /// <summary>For a campaign, which waits until there is room.</summary>
    public async Task<JobLease> LeaseAsync(JobKey key, CancellationToken cancellation) =>
        TryLease(key) ?? Lease(key, await memory.ReserveAsync(key.Memory, key.Priority, cancellation));

    /// <summary>For an island, which can go elsewhere. Null where the problem is not here, and there is no room for it.</summary>
    public JobLease? TryLease(JobKey key)
    {
        lock (_gate)
        {
            return _entries.ContainsKey(key) ? Lease(key, room: null)
                : memory.TryReserve(key.Memory, key.Priority) is { } room ? Lease(key, room)
                : null;
        }
    }

    private JobLease Lease(JobKey key, IDisposable? room)
    {
        lock (_gate)
        {
            if (_entries.TryGetValue(key, out var entry))
            {
                room?.Dispose();
            }
            else
            {
                // The loading belongs to no grain, since the one that asked first may leave before the others.
                var (progress, unwanted) = (new LoadingProgress(), new CancellationTokenSource());
                var job = new Lazy<Task<CompiledJob>>(() => Task.Run(() => loader.LoadAsync(key, progress, unwanted.Token)));
                entry = _entries[key] = new CachedJob(job, progress, unwanted, room!);
            }

            entry.Leases++;
            return new JobLease(key, entry.Job, entry.Progress, () => Release(key, entry));
        }
    }

    private void Release(JobKey key, CachedJob entry)
    {
        lock (_gate)
        {
            if (--entry.Leases == 0)
            {
                _entries.Remove(key);
                entry.Unwanted.CancelAsync().Ignore();

                // A compilation that is under way holds its memory until it notices.
                var loading = entry.Job.IsValueCreated ? entry.Job.Value : Task.CompletedTask;
                loading.ContinueWith(_ => entry.Room.Dispose(), TaskScheduler.Default).Ignore();
            }
        }
    }

    private sealed record CachedJob(
        Lazy<Task<CompiledJob>> Job, LoadingProgress Progress, CancellationTokenSource Unwanted, IDisposable Room)
    {
        public int Leases { get; set; }
    }
}

internal sealed class JobLease(JobKey key, Lazy<Task<CompiledJob>> job, LoadingProgress progress, Action release) : IDisposable
{
    private Action? _release = release;

    public JobKey Key => key;

    public LoadingProgress Progress => progress;

    /// <summary>Compiling begins when this is first asked for.</summary>
    public Task<CompiledJob> Job => job.Value;

    public void Dispose() => Interlocked.Exchange(ref _release, null)?.Invoke();
}
