using Gsc.Grains.Campaigns;
using Gsc.Grains.Compute;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>
/// Runs a row as a campaign of low priority. The campaign's name follows from the row's, so after a crash the row finds
/// its campaign where it stood, and nothing is done twice.
/// </summary>
internal sealed class RowRunner(
    ICampaigns campaigns,
    ScenarioValidator validator,
    ComputePool pool,
    IClusterMembershipService membership,
    ClusterOptions options)
{
    // One row to compute, and one that is being stored, compiled or concluded in the meantime.
    private const int RowsPerThread = 2;

    // A sweep leaves most of the queue to others.
    private const int ShareOfQueue = 4;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private readonly ComputeShare _share = new(Priority.Low);

    /// <summary>How many of a sweep's rows may be under way, with the silos that there are now.</summary>
    public int PlacesFor(ValidSweep sweep)
    {
        var silos = membership.CurrentSnapshot.Members.Values.Count(member => member.Status == SiloStatus.Active);
        var wanted = sweep.Concurrency > 0 ? sweep.Concurrency : RowsPerThread * pool.Threads * silos;
        return Math.Max(1, Math.Min(wanted, options.QueueLimit / ShareOfQueue));
    }

    /// <summary>
    /// The row as it ended; or null where the sweep was cancelled first. It waits out a full queue, a full store or an outage.
    /// </summary>
    public async Task<SweepRow?> RunAsync(
        string sweepName, ValidSweep sweep, SweepRow row, CancellationToken cancel, CancellationToken halt)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel, halt);
        var request = new CampaignRequest
        {
            RequestId = $"{sweepName}/rows/{row.Number}",
            Priority = Priority.Low,
            Parent = sweepName,
        };
        while (!stop.IsCancellationRequested)
        {
            try
            {
                // A cancel does not cut the creation short, or the campaign could appear after the rest were stopped.
                var scenario = await pool.RunAsync(_share, () => validator.Validate(sweep.ScenarioOf(row.Number)), stop.Token);
                var created = await campaigns.CreateAsync(scenario, request, halt);
                var ended = await campaigns.WatchAsync(created.Name, 0, stop.Token).LastAsync(stop.Token);
                return await ConcludeAsync(row, ended, halt);
            }
            catch (Exception fault)
                when (fault is QueueFullException or StoreFullException or UnavailableException || Retry.IsFailover(fault))
            {
                await Task.Delay(Pause, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            catch (Exception fault) when (fault is not NewerFormatException)
            {
                return new SweepRow(row) { Status = RowStatus.Failed, Reason = fault.Message };
            }
        }

        halt.ThrowIfCancellationRequested();
        return null;
    }

    /// <summary>Returns once none of a sweep's campaigns is open, whichever driver started them.</summary>
    public async Task CancelAllAsync(string sweepName, CancellationToken halt)
    {
        var open = new CampaignQuery { Parent = sweepName, States = [CampaignState.Queued, CampaignState.Running] };
        while ((await campaigns.ListAsync(open, halt)).Campaigns is [_, ..] rows)
        {
            var stopped = await Task.WhenAll(rows.Select(row => campaigns.CancelAsync(row.Name, halt)));
            await Task.Delay(stopped.All(row => row.HasEnded) ? Pause / 10 : Pause, halt);
        }
    }

    private async Task<SweepRow> ConcludeAsync(SweepRow pending, Campaign campaign, CancellationToken halt)
    {
        var row = new SweepRow(pending) { Campaign = campaign.Name };
        if (campaign.State is not (CampaignState.Succeeded or CampaignState.Infeasible))
        {
            return new SweepRow(row)
            {
                Status = RowStatus.Failed,
                Reason = campaign.Error?.Message ?? "Its campaign was cancelled.",
            };
        }

        var result = await campaigns.GetResultAsync(campaign.Name, halt);
        return result.Plans is [var recommended, ..]
            ? new SweepRow(row) { Status = RowStatus.Done, Scores = { recommended.Scores } }
            : new SweepRow(row) { Status = RowStatus.Infeasible, Reason = ReasonOf(result.Infeasibility) };
    }

    private static string ReasonOf(Infeasibility? infeasibility) => infeasibility?.Causes switch
    {
        [var only] => only,
        [var first, ..] all => $"{first} Its result gives {all.Count - 1} more.",
        _ => "No plan was found that keeps every rule.",
    };
}
