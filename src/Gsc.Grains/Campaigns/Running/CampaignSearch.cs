using System.Diagnostics;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Islands;
using Gsc.Grains.Jobs;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.Search.Islands;
using Gsc.V1;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>A campaign's epochs: it sends out the orders, absorbs the reports, and checkpoints as it goes.</summary>
internal sealed class CampaignSearch(Journal<Campaign> journal, CompiledJob job, SiloServices silo, CancellationToken halt)
    : IDisposable
{
    private readonly IslandFleet _islands = new(job.Key, silo.Grains, silo.Silos, silo.Logger);
    private readonly CheckpointWriter _checkpoints = new(journal, silo.Metrics, halt);
    private readonly IDisposable _gauges = silo.Metrics.Track(() => journal.Current);
    private int _extensions;

    /// <summary>Null where it is plain without searching that no plan exists.</summary>
    public SearchRun? Run { get; private set; }

    /// <summary>Takes up the last checkpoint; or starts afresh, and stores the passes for the islands of other silos.</summary>
    public async Task OpenAsync(CancellationToken abandon)
    {
        var stored = await Retry.UntilAvailableAsync(() => journal.Record.ReadAsync(CampaignFields.Checkpoint), abandon);
        var checkpoint = stored is null ? null : Checkpoint.FromBytes(stored.Bytes);
        if (job.Planning.Obstacle is null)
        {
            Run = await job.RunAsync(() => stored is null ? job.Planning.Start() : job.Resume(stored), abandon);
        }

        _extensions = checkpoint?.Extensions ?? 0;
        var progress = DescribeProgress();
        var passes = journal.Current.Progress is null && !silo.Options.IsSingleUse ? StoredPasses.ToFields(job.Passes) : [];
        await journal.PersistAsync(campaign => campaign.Advance(progress), passes, halt);
    }

    /// <summary>Goes on until the run stops or is cancelled. A halt throws, after saving the last whole epoch.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        try
        {
            while (!stop.IsCancellationRequested && await NextOrdersAsync() is [_, ..] orders)
            {
                if (orders[0].IsHeadStart)
                {
                    // A checkpoint that is still on its way would take the news back.
                    await _checkpoints.Saving;
                    await journal.PersistAsync(campaign => campaign.BeginHeadStart(), [], halt);
                }

                await RunEpochAsync(Run!, orders, stop);
                await _checkpoints.SaveIfDueAsync(Snapshot);
            }

            halt.ThrowIfCancellationRequested();
        }
        catch (OperationCanceledException) when (halt.IsCancellationRequested)
        {
            await _checkpoints.SaveIfDueAsync(Snapshot, isLast: true);
            throw;
        }
        finally
        {
            await _checkpoints.Saving;
        }
    }

    /// <summary>Whether the campaign has extensions that the run has not taken in.</summary>
    public bool IsBehind(Campaign campaign) => campaign.Extensions.Count > _extensions;

    public (Progress Progress, StoredField Checkpoint) Snapshot()
    {
        var checkpoint = Run is null ? null : new Checkpoint(_extensions, Run.ToBytes());
        return (DescribeProgress(), new(CampaignFields.Checkpoint, checkpoint?.ToBytes()));
    }

    public void Dispose()
    {
        _islands.Dispose();
        _gauges.Dispose();
    }

    private async Task<IReadOnlyList<EpochOrder>> NextOrdersAsync()
    {
        while (IsBehind(journal.Current))
        {
            var extension = journal.Current.Extensions[_extensions++];
            Run?.Extend(extension.HasEvaluations ? extension.Evaluations : null, extension.TimeLimit?.ToTimeSpan());
        }

        return Run is { } run ? await CoordinateAsync(run.NextOrders) : [];
    }

    private async Task RunEpochAsync(SearchRun run, IReadOnlyList<EpochOrder> orders, CancellationToken stop)
    {
        using var activity = GscTelemetry.Source.StartActivity("epoch", ActivityKind.Internal)?.SetTag("gsc.epoch", run.Epoch);
        var (reports, runningTime) = await _islands.RunEpochAsync(orders, stop, halt);
        var evaluations = await CoordinateAsync(() =>
        {
            run.Absorb(reports, runningTime);
            return reports.Sum(report => report.Evaluations);
        });
        silo.Metrics.CountEpoch(journal.Current, evaluations, runningTime);
    }

    /// <summary>Dividing a huge plan, or merging hundreds of reports, takes long enough to hold up a status call.</summary>
    private async Task<T> CoordinateAsync<T>(Func<T> work)
    {
        var began = Stopwatch.GetTimestamp();
        var result = await Task.Run(work);
        _islands.CountAsRunning(Stopwatch.GetElapsedTime(began));
        return result;
    }

    private Progress DescribeProgress()
    {
        var currency = job.Planning.Scenario.Currency;
        var progress = new Progress
        {
            Objectives = { job.Planning.Objectives.Select(score => score.Define(isObjective: true, currency)) },
            Coordinator = $"{silo.Silos.Local.Endpoint}",
            Silos = { _islands.Silos.Select(address => $"{address.Endpoint}").Order(StringComparer.Ordinal) },
        };
        if (Run is { } run)
        {
            (progress.Epochs, progress.Evaluations, progress.Islands) = (run.Epoch, run.Evaluations, run.Settings.Islands);
            (progress.SearchTime, progress.TimeLimit) = (run.Elapsed.ToDuration(), run.Settings.TimeLimit?.ToDuration());
            progress.Front.Add(job.Planning.ObjectivesOf(run.Front).Select(scores => new FrontPoint { Scores = { scores } }));
            if (run.Settings.Evaluations is { } limit)
            {
                progress.EvaluationLimit = limit;
            }
        }

        return progress;
    }
}
