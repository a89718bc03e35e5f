using System.Diagnostics;
using System.Text;
using Google.Protobuf;
using Gsc.Grains.Errors;
using Gsc.Grains.Jobs;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.Text.Findings;
using Gsc.V1;
using Orleans.Storage;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>
/// Takes an open campaign from wherever its record stands to its end. It runs in the turns of the campaign's grain.
/// </summary>
/// <param name="halt">The grain is leaving this silo. The campaign stays open, and another driver takes it up.</param>
internal sealed class CampaignDriver(CampaignJournal journal, SiloServices silo, CancellationToken halt) : IDisposable
{
    // Fires on a cancel and on a halt alike.
    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(halt);
    private readonly string _name = journal.Current.Name;
    private ResultPreview? _preview;

    public void Cancel() => _stop.Cancel();

    public Task RefreshResultAsync() => _preview?.RefreshAsync() ?? Task.CompletedTask;

    public void Dispose() => _stop.Dispose();

    public async Task RunAsync()
    {
        if (journal.Current.CancelRequested)
        {
            Cancel();
        }

        using var activity = StartActivity(await Retry.UntilAvailableAsync(() => journal.ReadAsync(CampaignFields.Trace), halt));
        try
        {
            using var place = await silo.Turnstile.EnterAsync(journal.Current.Priority, _stop.Token);
            await PlanAsync();
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            halt.ThrowIfCancellationRequested();
            await CommitAsync(campaign => campaign.End(CampaignState.Cancelled));
        }
        catch (Exception fault) when (IsCampaignsOwn(fault))
        {
            silo.Logger.CampaignFailed(fault is BadInputException ? null : fault, _name);
            activity?.SetStatus(ActivityStatusCode.Error, fault.Message);
            await CommitAsync(campaign => campaign.End(CampaignState.Failed, Describe(fault)));
        }

        silo.Metrics.CountEnd(journal.Current);
        silo.Logger.CampaignEnded(_name, journal.Current.State, journal.Current.Progress?.Evaluations ?? 0);
    }

    private static CampaignError Describe(Exception fault) => fault is BadInputException bad
        ? new() { Message = bad.Message, InputErrors = { bad.Errors.Select(Describe) } }
        : new() { Message = $"The search failed: {fault.Message}" };

    private static InputError Describe(Finding error) => new() { Field = error.Place.Field ?? "", Message = error.Message };

    /// <summary>As opposed to this silo's having to let go of it.</summary>
    private bool IsCampaignsOwn(Exception fault) =>
        fault is not (InconsistentStateException or NewerFormatException) && !halt.IsCancellationRequested;

    private async Task PlanAsync()
    {
        // Once there is a checkpoint there is a front to keep, so even a cancelled campaign is taken up and concluded.
        var abandon = journal.Current.Progress?.Epochs > 0 ? halt : _stop.Token;
        abandon.ThrowIfCancellationRequested();
        await CommitAsync(CampaignChanges.Begin);

        using var lease = silo.Jobs.Lease(JobKey.Of(journal.Current));
        var job = await lease.Job.WaitAsync(abandon);
        using var search = new CampaignSearch(journal, job, silo, halt);
        await search.OpenAsync(abandon);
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
        return await CommitAsync(
            campaign => (isCancelled || !search.IsBehind(campaign)) && campaign.Advance(progress) && campaign.End(state),
            checkpoint,
            new StoredField(CampaignFields.Result, bytes));
    }

    /// <param name="parent">The request that made the campaign. The call that woke the grain may be only a patrol's.</param>
    private Activity? StartActivity(byte[]? parent)
    {
        Activity.Current = null;
        var parentId = parent is null or [] ? null : Encoding.ASCII.GetString(parent);
        return GscTelemetry.Source.StartActivity("campaign", ActivityKind.Internal, parentId)?.SetTag("gsc.campaign", _name);
    }

    private Task<bool> CommitAsync(Func<Campaign, bool> change, params StoredField[] parts) =>
        Retry.UntilAvailableAsync(() => journal.CommitAsync(change, parts), halt);
}
