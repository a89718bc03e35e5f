using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Patrols;
using Gsc.Grains.Storage;
using Gsc.V1;
using Orleans.Concurrency;

namespace Gsc.Grains.Sweeps;

/// <summary>The index of all sweeps. It resumes what is running, and deletes what has expired.</summary>
internal interface ISweepListGrain : IPatrolGrain
{
    /// <summary>Lists a sweep durably, unless it is listed already.</summary>
    /// <exception cref="QueueFullException">Too many are running.</exception>
    Task AdmitAsync(SweepRun run);

    Task UpdateAsync(SweepRun run);

    /// <summary>Deletes an ended sweep, and then its entry.</summary>
    Task DeleteAsync(string name);

    Task<SweepRun[]> ListAsync();
}

internal static class SweepListGrainExtensions
{
    public static ISweepListGrain GetSweepList(this IGrainFactory grains) => grains.GetGrain<ISweepListGrain>(0);
}

/// <remarks>A sweep's own record is the truth. An entry here is as old as the last patrol.</remarks>
[Reentrant, GrainType("sweep-list")]
internal sealed class SweepListGrain(IStore store, ClusterOptions options) : Grain, ISweepListGrain
{
    private const int MostRunning = 100;

    // An admission comes before its write. One that no write has followed after this long never will be.
    private static readonly TimeSpan WriteAllowance = TimeSpan.FromMinutes(2);

    private readonly StoredIndex<SweepRun> _index = new(new StoredRecord(store, "sweep-list"), SweepRun.Parser);
    private readonly HashSet<string> _visiting = [];

    public async Task AdmitAsync(SweepRun run)
    {
        await _index.LoadAsync();
        if (!_index.Entries.ContainsKey(run.Name))
        {
            if (_index.Entries.Values.Count(entry => !entry.HasEnded) >= MostRunning)
            {
                throw new QueueFullException($"{MostRunning} sweeps are running. Try again once some have ended.");
            }

            _index.Set(run.Name, run);
        }

        await _index.SaveAsync();
    }

    public async Task UpdateAsync(SweepRun run)
    {
        await _index.LoadAsync();
        if (_index.Entries.TryGetValue(run.Name, out var entry) && run.Sequence > entry.Sequence)
        {
            _index.Set(run.Name, run, isDurable: run.HasEnded);
        }
    }

    public async Task DeleteAsync(string name)
    {
        await _index.LoadAsync();
        await GrainFactory.GetGrain<ISweepGrain>(name).DeleteAsync();
        _index.Set(name, null);
        await _index.SaveAsync();
    }

    public async Task<SweepRun[]> ListAsync()
    {
        await _index.LoadAsync();
        return [.. _index.Entries.Values];
    }

    public async Task PatrolAsync()
    {
        await _index.LoadAsync();
        var expiry = DateTime.UtcNow - options.Retention;
        var due = _index.Entries.Values.Where(entry => !entry.HasEnded || entry.EndTime.ToDateTime() < expiry).ToList();
        foreach (var entry in due.Where(entry => _visiting.Add(entry.Name)))
        {
            // A visit that fails is made again on the next patrol.
            VisitAsync(entry).Ignore();
        }

        await _index.SaveAsync();
    }

    private async Task VisitAsync(SweepRun entry)
    {
        try
        {
            var sweep = GrainFactory.GetGrain<ISweepGrain>(entry.Name);
            await (entry.HasEnded ? DeleteAsync(entry.Name) : UpdateAsync(await sweep.GetAsync()));
        }
        catch (NotFoundException) when (DateTime.UtcNow - entry.CreateTime.ToDateTime() > WriteAllowance)
        {
            _index.Set(entry.Name, null);
        }
        finally
        {
            _visiting.Remove(entry.Name);
        }
    }
}
