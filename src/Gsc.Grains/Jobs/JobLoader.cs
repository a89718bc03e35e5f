using Gsc.Grains.Campaigns;
using Gsc.Grains.Compute;
using Gsc.Grains.Errors;
using Gsc.Grains.PassCache;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Grains.Jobs;

/// <summary>Compiles a campaign's problem from its record. It waits while the store is down.</summary>
internal sealed class JobLoader(
    IStore store, ScenarioValidator validator, ScenarioHandover handover, IPassSource passSource, ComputePool pool)
{
    public async Task<CompiledJob> LoadAsync(JobKey key, CancellationToken cancellation)
    {
        using var activity = GscTelemetry.Source.StartActivity("compile");
        var record = new StoredRecord(store, key.Campaign);
        var fields = await Retry.UntilAvailableAsync(
            () => record.LoadAsync(CampaignFields.Scenario, CampaignFields.Passes, CampaignFields.PassWarnings), cancellation);
        var bytes = fields.GetValueOrDefault(CampaignFields.Scenario) ?? throw CampaignNames.NotFound(key.Campaign);

        var share = new ComputeShare(key.Priority);
        var scenario = handover.Find(key.ScenarioDigest)
            ?? await pool.RunAsync(share, () => validator.Validate(Scenario.Parser.ParseFrom(bytes)), cancellation);
        var passes = StoredPasses.FromFields(fields) ?? await Retry.UntilAvailableAsync(FindPassesAsync, cancellation);
        var planning = await pool.RunAsync(share, () => Compile(scenario, passes), cancellation);
        return new CompiledJob(key, planning, passes, pool, share);

        async Task<FoundPasses> FindPassesAsync()
        {
            try
            {
                return await passSource.FindAsync(scenario, cancellation);
            }
            catch (Exception fault) when (Retry.IsFailover(fault) && !cancellation.IsCancellationRequested)
            {
                throw new UnavailableException("The pass cache is moving to another silo.");
            }
        }
    }

    private static PlanningJob Compile(ValidScenario scenario, FoundPasses passes)
    {
        // The problem is built on first use, which must not fall into an epoch and count toward the time limit.
        var planning = new PlanningJob(scenario, passes.Passes);
        _ = planning.Obstacle is null ? planning.Problem : null;
        return planning;
    }
}
