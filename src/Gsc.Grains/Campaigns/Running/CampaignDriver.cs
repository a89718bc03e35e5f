using System.Diagnostics;
using System.Text;
using Google.Protobuf;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Jobs;
using Gsc.Grains.Telemetry;
using Gsc.Text.Findings;
using Gsc.V1;
using Orleans.Storage;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>
/// Takes an open campaign from wherever its record stands to its end, or back to the queue. It runs in the turns of the
/// campaign's grain.
/// </summary>
/// <param name="halt">The grain is leaving this silo. The campaign stays open, and another driver takes it up.</param>
internal sealed class CampaignDriver(Journal<Campaign> journal, SiloServices silo, CancellationToken halt) : IDisposable
{
    // Fires on a cancel and on a halt alike.
    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(halt);
    private readonly CampaignAttempt _attempt = new(journal, silo, halt);
    private readonly string _name = journal.Current.Name;
    private ResultPreview? _preview;

    public void Cancel() => _stop.Cancel();

    public Task RefreshResultAsync() => _preview?.RefreshAsync() ?? Task.CompletedTask;

    public void Dispose()
    {
        _attempt.Dispose();
        _stop.Dispose();
    }

    public async Task RunAsync()
    {
        if (journal.Current.CancelRequested)
        {
            Cancel();
        }

        var trace = await Retry.UntilAvailableAsync(() => journal.Record.ReadAsync(CampaignFields.Trace), halt);
        using var activity = StartActivity(trace?.Bytes);
        try
        {
            await (_attempt.Losses < CampaignAttempt.Most
                ? AttemptAsync()
                : FailAsync(CampaignErrors.LostItsSilos(journal.Current)));
        }
        catch (OperationCanceledException) when (halt.IsCancellationRequested)
        {
            await _attempt.LeaveAsync();
            throw;
        }

        if (journal.Current is { HasEnded: true } ended)
        {
            activity?.SetStatus(ended.Error is null ? ActivityStatusCode.Unset : ActivityStatusCode.Error, ended.Error?.Message);
            silo.Metrics.CountEnd(ended);
            silo.Logger.CampaignEnded(_name, ended.State, ended.Progress?.Evaluations ?? 0);
        }
    }

    /// <summary>As opposed to this silo's having to let go of it.</summary>
    private bool IsCampaignsOwn(Exception fault) =>
        fault is not (InconsistentStateException or NewerFormatException) && !halt.IsCancellationRequested;

    private async Task AttemptAsync()
    {
        try
        {
            await PlanAsync();
        }
        catch (Exception fault) when (IsCampaignsOwn(fault))
        {
            if (journal.Current.CancelRequested)
            {
                await EndAtCheckpointAsync(CampaignState.Cancelled, error: null);
            }
            else if (fault.GetBaseException() is OutOfMemoryException)
            {
                await AskForMoreMemoryAsync();
            }
            else
            {
                await FailAsync(CampaignErrors.Of(fault), fault is BadInputException or ClusterException ? null : fault);
            }
        }
    }

    private async Task PlanAsync()
    {
        var job = await _attempt.BeginAsync(_stop.Token);
        using var search = new CampaignSearch(journal, job, silo, halt);
        await search.OpenAsync(_stop.Token);
        silo.Logger.CampaignRunning(_name, search.Run?.Epoch ?? 0);

        _preview = new ResultPreview(journal, job);
        do
        {
            await search.RunAsync(_stop.Token);
        }
        while (!await TryEndAsync(search, job));
    }

    /// <returns>False where more budget has come in the meantime.</returns>
    private async Task<bool> TryEndAsync(CampaignSearch search, CompiledJob job)
    {
        var isCancelled = journal.Current.CancelRequested;
        var (result, bytes) = await job.RunAsync(() =>
        {
            var result = job.Planning.Conclude(search.Run, isCancelled, job.Passes.Warnings);
            return (result, result.ToByteArray());
        }, halt).WaitAsync(halt);

        var state = isCancelled ? CampaignState.Cancelled
            : result.Plans.Count > 0 ? CampaignState.Succeeded
            : CampaignState.Infeasible;
        var (progress, checkpoint) = search.Snapshot();
        progress.StopReason = result.Run.StopReason;
        return await journal.PersistAsync(
            campaign => (isCancelled || !search.IsBehind(campaign)) && campaign.Advance(progress) && campaign.End(state),
            [checkpoint, new(CampaignFields.Result, bytes)],
            halt);
    }

    /// <summary>The estimate was too low, this campaign's or a neighbour's. It queues for twice as much.</summary>
    private Task AskForMoreMemoryAsync()
    {
        var (had, capacity) = (journal.Current.Memory ?? new(), silo.Memory.Capacity);
        if (had.HeapBytes >= capacity.HeapBytes)
        {
            return FailAsync(CampaignErrors.OutOfMemory(capacity));
        }

        var heapBytes = Math.Clamp(2 * had.HeapBytes, capacity.HeapBytes / 8, capacity.HeapBytes);
        silo.Logger.CampaignRequeued(_name, heapBytes);
        return journal.PersistAsync(campaign => campaign.Requeue(new(had) { HeapBytes = heapBytes }), [], halt);
    }

    private Task FailAsync(CampaignError error, Exception? fault = null)
    {
        silo.Logger.CampaignFailed(fault, _name, error.Message);
        return EndAtCheckpointAsync(CampaignState.Failed, error);
    }

    /// <summary>Ends the campaign whatever happens, and with the plans of its stored checkpoint where those can be had.</summary>
    private async Task EndAtCheckpointAsync(CampaignState state, CampaignError? error)
    {
        try
        {
            // One more loss than the most means that even this killed a silo.
            var hasPlans = journal.Current.Progress?.Epochs > 0 && _attempt.Losses <= CampaignAttempt.Most;
            if (hasPlans && await _attempt.BeginToEndAsync() is { } job)
            {
                var result = await Retry.UntilAvailableAsync(
                    () => ResultPreview.ConcludeAsync(journal, job, isCancelled: state == CampaignState.Cancelled), halt);
                await journal.ForceAsync(campaign => campaign.End(state, error), [result], halt);
                return;
            }
        }
        catch (Exception fault) when (IsCampaignsOwn(fault))
        {
            silo.Logger.PlansNotStored(_name, fault.Message);
        }

        await journal.PersistAsync(campaign => campaign.End(state, error), [], halt);
    }

    /// <param name="parent">The request that made the campaign. The call that woke the grain may be only a patrol's.</param>
    private Activity? StartActivity(byte[]? parent)
    {
        Activity.Current = null;
        var parentId = parent is null or [] ? null : Encoding.ASCII.GetString(parent);
        return GscTelemetry.Source.StartActivity("campaign", ActivityKind.Internal, parentId)?.SetTag("gsc.campaign", _name);
    }
}
