using Google.Protobuf;
using Gsc.Grains.Errors;
using Gsc.Grains.Storage;
using Gsc.Grains.Wire;
using Gsc.V1;
using Orleans.Concurrency;

namespace Gsc.Grains.Sweeps;

/// <summary>One sweep, by its name. Any call resumes it, and every call is safe to repeat.</summary>
internal interface ISweepGrain : IGrainWithStringKey
{
    Task<SweepRun> GetAsync();

    /// <summary>Answers once the sweep is past a sequence number or has ended, or else after a short while.</summary>
    Task<SweepRun> AwaitChangeAsync(long afterSequence);

    /// <summary>A <see cref="SweepResult"/>'s bytes, with no summary yet.</summary>
    Task<byte[]> GetTableAsync();

    Task<SweepRun> CancelAsync();

    /// <summary>For a sweep that has ended. One that is gone already is no error.</summary>
    Task DeleteAsync();
}

/// <summary>Answers for a sweep, and keeps a driver running beside its calls for as long as rows are left.</summary>
[Reentrant, GrainType("sweep")]
internal sealed class SweepGrain(IStore store, RowRunner rows) : Grain, ISweepGrain, IDisposable
{
    private readonly CancellationTokenSource _halt = new();
    private readonly CancellationTokenSource _cancel = new();
    private SweepJournal? _journal;
    private Task _driving = Task.CompletedTask;

    private string Name => this.GetPrimaryKeyString();

    public async Task<SweepRun> GetAsync() => (await ResumeAsync()).Current;

    public async Task<SweepRun> AwaitChangeAsync(long afterSequence)
    {
        var journal = await ResumeAsync();
        var isNews = journal.Current.HasEnded || journal.Current.Sequence > afterSequence;
        await LongPoll.WaitAsync(isNews ? Task.CompletedTask : journal.NextChange);
        return journal.Current;
    }

    public async Task<byte[]> GetTableAsync() => (await ResumeAsync()).Table.ToByteArray();

    public async Task<SweepRun> CancelAsync()
    {
        var journal = await ResumeAsync();
        await journal.CommitAsync(run => run.CancelRequested = true);
        await _cancel.CancelAsync();
        await LongPoll.WaitAsync(_driving);
        return journal.Current;
    }

    public async Task DeleteAsync()
    {
        await ((await LoadAsync())?.DeleteAsync() ?? Task.CompletedTask);
        _journal = null;
        DeactivateOnIdle();
    }

    /// <summary>There is nothing to save: the rows under way are campaigns, which go on by themselves.</summary>
    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken) => _halt.CancelAsync();

    public void Dispose()
    {
        _halt.Dispose();
        _cancel.Dispose();
    }

    // Calls that load at once all take the journal of the first to finish.
    private async Task<SweepJournal?> LoadAsync()
    {
        var loaded = _journal ?? await SweepJournal.LoadAsync(store, Name);
        return _journal ??= loaded;
    }

    private async Task<SweepJournal> ResumeAsync()
    {
        var journal = await LoadAsync() ?? throw SweepNames.NotFound(Name);
        if (!journal.Current.HasEnded && _driving.IsCompleted && !_halt.IsCancellationRequested)
        {
            _driving = DriveAsync(journal);
        }

        return journal;
    }

    private async Task DriveAsync(SweepJournal journal)
    {
        try
        {
            await new SweepDriver(journal, rows, _halt.Token).RunAsync(_cancel.Token);
            await GrainFactory.GetSweepList().UpdateAsync(journal.Current);
        }
        catch (Exception fault) when (fault is ClusterException || Retry.IsFailover(fault))
        {
            // The next patrol starts it afresh, from what is stored.
            if (!_halt.IsCancellationRequested)
            {
                DeactivateOnIdle();
                await _halt.CancelAsync();
            }
        }
    }
}
