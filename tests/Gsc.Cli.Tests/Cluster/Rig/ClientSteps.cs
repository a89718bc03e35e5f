using Gsc.Client;
using Gsc.V1;

namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>Short ways to wait on a server. Each gives up after <see cref="ChildProcess.Patience"/>.</summary>
internal static class ClientSteps
{
    public static async Task<Campaign> UntilAsync(this GscClient client, string name, Func<Campaign, bool> condition)
    {
        using var patience = new CancellationTokenSource(ChildProcess.Patience);
        return await client.WatchAsync(name, 0, patience.Token).FirstAsync(condition, patience.Token);
    }

    public static Task<Campaign> EndOfAsync(this GscClient client, string name) =>
        client.UntilAsync(name, campaign => campaign.EndTime is not null);

    public static async Task<Campaign> RunAsync(this GscClient client, Scenario scenario) =>
        await client.EndOfAsync((await client.CreateAsync(scenario)).Name);

    /// <summary>Returns once it has stored a checkpoint.</summary>
    public static async Task<Campaign> StartAsync(this GscClient client, Scenario scenario) =>
        await client.UntilAsync((await client.CreateAsync(scenario)).Name, campaign => campaign.Progress?.Epochs > 0);

    /// <summary>Returns once it has stored a checkpoint beyond the one that it has now.</summary>
    public static async Task<Campaign> AdvanceAsync(this GscClient client, string name)
    {
        var epochs = (await client.GetAsync(name)).Progress.Epochs;
        return await client.UntilAsync(name, campaign => campaign.Progress.Epochs > epochs);
    }

    public static Task<ListCampaignsResponse> PageAsync(this GscClient client, ListCampaignsRequest request) =>
        new CampaignService.CampaignServiceClient(client.Connection.Invoker).ListCampaignsAsync(request).ResponseAsync;
}
