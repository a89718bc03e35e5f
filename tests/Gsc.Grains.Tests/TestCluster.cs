using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Planning;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Grains.Tests;

/// <summary>Short ways to start a silo and to wait on it.</summary>
internal static class TestCluster
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static Task<EmbeddedCluster> StartAsync(ClusterOptions options = null, IStore store = null) =>
        EmbeddedCluster.StartAsync(
            Scenarios.Validator, options, services => _ = store is null ? services : services.AddSingleton(store));

    public static async Task<string> SubmitAsync(
        this ICampaigns campaigns, ValidScenario scenario, CampaignRequest request = null) =>
        (await campaigns.CreateAsync(scenario, request ?? new CampaignRequest(), Token)).Name;

    public static Task<Campaign> UntilAsync(this ICampaigns campaigns, string name, Func<Campaign, bool> condition) =>
        campaigns.WatchAsync(name, 0, Token).FirstAsync(condition, Token).AsTask().WaitAsync(Patience, Token);

    public static Task<Campaign> EndOfAsync(this ICampaigns campaigns, string name) =>
        campaigns.UntilAsync(name, campaign => campaign.HasEnded);

    public static async Task<Campaign> RunAsync(
        this ICampaigns campaigns, ValidScenario scenario, CampaignRequest request = null) =>
        await campaigns.EndOfAsync(await campaigns.SubmitAsync(scenario, request));

    public static async Task EventuallyAsync(Func<Task<bool>> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!await condition())
        {
            await Task.Delay(20, patience.Token);
        }
    }
}
