using Google.Protobuf;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Grains.Wire;
using Microsoft.Extensions.Hosting;
using Orleans.CodeGeneration;

namespace Gsc.Grains.Catalogue;

/// <summary>What a patrol asks of a campaign or a sweep.</summary>
[Alias("gsc.work"), GrainInterfaceType("gsc.work"), Version(1)]
internal interface IWorkGrain : IGrainWithStringKey
{
    /// <summary>For one that the store lists as open.</summary>
    [Alias("wake")]
    Task WakeAsync();

    /// <param name="endedBefore">For retention: one that has been reopened since stays. Null for any that has ended.</param>
    [Alias("delete")]
    Task DeleteAsync(DateTime? endedBefore);
}

/// <summary>Answers for a campaign or a sweep, and keeps a driver running beside its calls for as long as that is open.</summary>
internal abstract class WorkGrain<T>(
    WorkCollection<T> collection, IStore store, ClusterOptions options, IHostApplicationLifetime host) : Grain, IDisposable
    where T : class, IMessage<T>
{
    // A drain halts the driver before the islands go, so that it does not take their going for a failure.
    private readonly CancellationTokenSource _halt = CancellationTokenSource.CreateLinkedTokenSource(host.ApplicationStopping);
    private Task<Journal<T>?>? _loading;

    /// <summary>Ends when the work does, or when this activation lets go of it.</summary>
    protected Task Driving { get; private set; } = Task.CompletedTask;

    public async Task<T> GetAsync() => (await ResumeAsync()).Current;

    public async Task<T> AwaitChangeAsync(long afterSequence) => await (await ResumeAsync()).AwaitChangeAsync(afterSequence);

    public async Task WakeAsync()
    {
        // It has just ended, or else the store has gone back to an earlier state. Loading afresh suits both.
        if ((await ResumeAsync()).Head.HasEnded && Driving.IsCompleted)
        {
            DeactivateOnIdle();
        }
    }

    public async Task DeleteAsync(DateTime? endedBefore)
    {
        var journal = await ResumeAsync();
        if (journal.Head.EndTime?.ToDateTime() >= endedBefore)
        {
            throw new WrongStateException($"{journal.Head.Name} has not expired.");
        }

        await journal.DeleteAsync();
        _loading = null;
        DeactivateOnIdle();
    }

    /// <summary>A silo that drains gets here, and the driver saves what it can. One that dies does not, and need not.</summary>
    public override async Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        await _halt.CancelAsync();
        await LongPoll.WaitAsync(Driving);
    }

    public void Dispose() => _halt.Dispose();

    /// <summary>Takes the work from wherever its record stands to its end.</summary>
    /// <param name="halt">The grain is leaving this silo. The work stays open, and another driver takes it up.</param>
    protected abstract Task DriveAsync(Journal<T> journal, CancellationToken halt);

    protected async Task<Journal<T>> ResumeAsync()
    {
        // Neither a failure nor an absence is remembered: the store may be back, or the record made, by the next call.
        if (_loading is null or { IsFaulted: true } or { IsCompletedSuccessfully: true, Result: null })
        {
            _loading = LoadAsync();
        }

        var journal = await _loading ?? throw collection.NotFound(this.GetPrimaryKeyString());
        if (!journal.Head.HasEnded && Driving.IsCompleted && !_halt.IsCancellationRequested)
        {
            Driving = DriveWhileOpenAsync(journal, _halt.Token);
        }

        return journal;
    }

    private async Task<Journal<T>?> LoadAsync()
    {
        var record = new StoredRecord(store, this.GetPrimaryKeyString());
        await record.LoadAsync();
        return await collection.ReadAsync(record) is { } status
            ? new(collection, record, status, collection.MostOpen(options))
            : null;
    }

    private async Task DriveWhileOpenAsync(Journal<T> journal, CancellationToken halt)
    {
        try
        {
            // The work can be reopened while its driver is still winding up.
            while (!journal.Head.HasEnded)
            {
                await DriveAsync(journal, halt);
            }
        }
        catch (Exception fault) when (fault is ClusterException || Retry.IsFailover(fault))
        {
            // The next patrol starts it afresh, from what is stored.
            if (!halt.IsCancellationRequested)
            {
                DeactivateOnIdle();
                await _halt.CancelAsync();
            }
        }
    }
}
