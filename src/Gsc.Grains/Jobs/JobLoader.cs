using Gsc.Grains.Campaigns;
using Gsc.Grains.Compute;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.PassCache;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Planning.Sizing;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Grains.Jobs;

/// <summary>Compiles a campaign's problem from its record. It waits while the store is down.</summary>
internal sealed class JobLoader(
    ClusterOptions options,
    IStore store,
    ScenarioValidator validator,
    ScenarioHandover handover,
    IPassSource passSource,
    ComputePool pool,
    IEnumerable<IJobObserver> observers)
{
    public async Task<MemoryEstimate> EstimateAsync(Campaign campaign, CancellationToken cancellation) =>
        MemoryModel.Estimate(await ReadScenarioAsync(JobKey.Of(campaign), new ComputeShare(campaign.Priority), cancellation));

    public async Task<CompiledJob> LoadAsync(JobKey key, LoadingProgress progress, CancellationToken cancellation)
    {
        using var activity = GscTelemetry.Source.StartActivity("compile");
        var share = new ComputeShare(key.Priority);
        var scenario = await ReadScenarioAsync(key, share, cancellation);
        var fields = await ReadAsync(key, [CampaignFields.Passes, CampaignFields.PassWarnings], cancellation);
        var passes = StoredPasses.FromFields(fields) ?? await Retry.UntilAvailableAsync(FindPassesAsync, cancellation);
        progress.BeginProblem();
        var planning = await pool.RunAsync(share, () => PlanningJob.Compile(scenario, passes.Passes, cancellation), cancellation);
        foreach (var observer in observers)
        {
            observer.OnCompiled(key.Campaign, planning);
        }

        return new CompiledJob(key, planning, passes, pool, share);

        async Task<FoundPasses> FindPassesAsync()
        {
            try
            {
                return await (options.IsSingleUse && scenario.GivenPasses is null
                    ? pool.RunAsync(share, () => Predict(scenario, progress, cancellation), cancellation)
                    : passSource.FindAsync(scenario, progress, cancellation));
            }
            catch (Exception fault) when (Retry.IsFailover(fault) && !cancellation.IsCancellationRequested)
            {
                throw new UnavailableException("The pass cache is moving to another silo.");
            }
        }
    }

    private static FoundPasses Predict(ValidScenario scenario, LoadingProgress progress, CancellationToken cancellation)
    {
        var warnings = new FindingList();
        var passes = new PassPrediction(scenario.Setting, warnings, cancellation).PredictAll(progress, cancellation);
        return new FoundPasses(passes, [.. warnings.Warnings]);
    }

    private async Task<ValidScenario> ReadScenarioAsync(JobKey key, ComputeShare share, CancellationToken cancellation)
    {
        if (handover.Find(key.ScenarioDigest) is { } scenario)
        {
            return scenario;
        }

        var stored = (await ReadAsync(key, [CampaignFields.Scenario], cancellation)).GetValueOrDefault(CampaignFields.Scenario)
            ?? throw CampaignCollection.Instance.NotFound(key.Campaign);
        return await pool.RunAsync(share, () => validator.Validate(Scenario.Parser.ParseFrom(stored.Bytes)), cancellation);
    }

    private Task<Dictionary<string, StoredValue>> ReadAsync(JobKey key, string[] names, CancellationToken cancellation) =>
        Retry.UntilAvailableAsync(() => new StoredRecord(store, key.Campaign).ReadAsync(names), cancellation);
}
