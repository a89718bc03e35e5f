using System.Collections.Concurrent;
using Gsc.Formats.Results;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Cli.Runners;

/// <summary>A silo in this process. It starts in the background, so a command can read its files in the meantime.</summary>
internal sealed class EmbeddedRunner : ICampaignRunner
{
    private readonly Task<EmbeddedCluster> _cluster = Task.Run(() => EmbeddedCluster.StartAsync(Wiring.Validator));
    private readonly ConcurrentDictionary<string, ValidScenario> _scenarios = [];

    // Every other call names a campaign, and so comes after the silo has started.
    private ICampaigns Campaigns => _cluster.Result.Campaigns;

    public async Task<Campaign> CreateAsync(ValidScenario scenario, CampaignRequest request, CancellationToken cancellation)
    {
        await _cluster.WaitAsync(cancellation);
        var campaign = await Campaigns.CreateAsync(scenario, request, cancellation);
        _scenarios[campaign.Name] = scenario;
        return campaign;
    }

    public IAsyncEnumerable<Campaign> WatchAsync(string name, CancellationToken cancellation) =>
        Campaigns.WatchAsync(name, 0, cancellation);

    public Task CancelAsync(string name) => Campaigns.CancelAsync(name);

    public Task<Result> GetResultAsync(string name, CancellationToken cancellation) =>
        Campaigns.GetResultAsync(name, cancellation);

    public async Task WriteFolderAsync(string directory, string name, Result result) =>
        ResultFolder.Write(directory, result, _scenarios[name].Compile(await Campaigns.GetPassesAsync(name)));

    /// <summary>The silo keeps nothing and ends with the process, so no user is kept waiting while it starts or drains.</summary>
    public void Dispose() => _scenarios.Clear();
}
