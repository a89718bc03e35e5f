using System.Collections.Concurrent;
using Gsc.Formats.Results;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.Grains.Jobs;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Planning;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Cli.Runners;

/// <summary>A silo in this process. It starts in the background, so a command can read its files in the meantime.</summary>
internal sealed class EmbeddedRunner : ICampaignRunner, IJobObserver
{
    private readonly Task<EmbeddedCluster> _cluster;

    // As the silo compiled them, for the report.
    private readonly ConcurrentDictionary<string, Network> _networks = [];

    public EmbeddedRunner() => _cluster = Task.Run(() => EmbeddedCluster.StartAsync(
        Wiring.Validator, new ClusterOptions { IsSingleUse = true }, services => services.AddSingleton<IJobObserver>(this)));

    // Every other call names a campaign, and so comes after the silo has started.
    private ICampaigns Campaigns => _cluster.Result.Campaigns;

    public async Task<Campaign> CreateAsync(ValidScenario scenario, CampaignRequest request, CancellationToken cancellation)
    {
        await _cluster.WaitAsync(cancellation);
        return await Campaigns.CreateAsync(scenario, request, cancellation);
    }

    public IAsyncEnumerable<Campaign> WatchAsync(string name, CancellationToken cancellation) =>
        Campaigns.WatchAsync(name, 0, cancellation);

    public Task CancelAsync(string name) => Campaigns.CancelAsync(name);

    public Task<Result> GetResultAsync(string name, CancellationToken cancellation) =>
        Campaigns.GetResultAsync(name, cancellation);

    public Task WriteFolderAsync(string directory, string name, Result result)
    {
        ResultFolder.Write(directory, result, _networks[name]);
        return Task.CompletedTask;
    }

    public void OnCompiled(string campaign, PlanningJob job) => _networks[campaign] = job.Network;

    /// <summary>The silo keeps nothing and ends with the process, so no user is kept waiting while it starts or drains.</summary>
    public void Dispose() => _networks.Clear();
}
