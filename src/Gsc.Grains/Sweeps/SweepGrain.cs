using Gsc.Grains.Catalogue;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Grains.Wire;
using Gsc.V1;
using Microsoft.Extensions.Hosting;
using Orleans.CodeGeneration;
using Orleans.Concurrency;

namespace Gsc.Grains.Sweeps;

/// <summary>One sweep, by its name. Any call resumes it, and every call is safe to repeat.</summary>
[Alias("gsc.sweep"), GrainInterfaceType("gsc.sweep"), Version(1)]
internal interface ISweepGrain : IWorkGrain
{
    [Alias("get")]
    Task<SweepRun> GetAsync();

    /// <inheritdoc cref="Journal{T}.AwaitChangeAsync"/>
    [Alias("await-change")]
    Task<SweepRun> AwaitChangeAsync(long afterSequence);

    [Alias("cancel")]
    Task<SweepRun> CancelAsync();
}

[Reentrant, GrainType("sweep")]
internal sealed class SweepGrain(IStore store, ClusterOptions options, RowRunner rows, IHostApplicationLifetime host)
    : WorkGrain<SweepRun>(SweepCollection.Instance, store, options, host), ISweepGrain
{
    public async Task<SweepRun> CancelAsync()
    {
        var journal = await ResumeAsync();
        await journal.CommitAsync(run => !run.HasEnded && (run.CancelRequested = true));
        await LongPoll.WaitAsync(Driving);
        return journal.Current;
    }

    protected override async Task DriveAsync(Journal<SweepRun> journal, CancellationToken halt)
    {
        var sweep = await SweepRecord.ReadAsync(journal.Record) ?? throw journal.Record.Stale();
        await new SweepDriver(journal, sweep, rows, halt).RunAsync();
    }
}
