namespace Gsc.Grains.Jobs;

/// <summary>Holds one compiled problem for a campaign and all its islands on this silo, while any of them needs it.</summary>
internal sealed class JobCache(JobLoader loader)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<JobKey, Entry> _entries = [];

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

    public JobLease? TryLease(JobKey key) => Lease(key);

    public JobLease Lease(JobKey key)
    {
        lock (_gate)
        {
            if (!_entries.TryGetValue(key, out var entry))
            {
                // The loading belongs to no grain, since the one that asked first may leave before the others.
                var unwanted = new CancellationTokenSource();
                entry = _entries[key] = new Entry(Task.Run(() => loader.LoadAsync(key, unwanted.Token)), unwanted);
            }

            entry.Leases++;
            return new JobLease(key, entry.Job, () => Release(key, entry));
        }
    }

    private void Release(JobKey key, Entry entry)
    {
        lock (_gate)
        {
            if (--entry.Leases == 0)
            {
                _entries.Remove(key);
                entry.Unwanted.CancelAsync().Ignore();
            }
        }
    }

    private sealed record Entry(Task<CompiledJob> Job, CancellationTokenSource Unwanted)
    {
        public int Leases { get; set; }
    }
}

internal sealed class JobLease(JobKey key, Task<CompiledJob> job, Action release) : IDisposable
{
    private Action? _release = release;

    public JobKey Key => key;

    public Task<CompiledJob> Job => job;

    public void Dispose() => Interlocked.Exchange(ref _release, null)?.Invoke();
}
