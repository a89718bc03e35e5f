using Gsc.Grains.Campaigns;
using Gsc.Grains.Hosting;
using Gsc.Grains.Memory;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Gateway.Campaigns;

/// <summary>
/// Reads results and compiles scenarios for viewers. Those who view one campaign at one time share the work, and views of
/// different campaigns wait for room in memory.
/// </summary>
internal sealed class CampaignViews(ICampaigns campaigns, ScenarioValidator validator, ClusterOptions cluster)
{
    private readonly SharedWork _work = new();

    // Beside a silo, viewers have what its campaigns leave.
    private readonly MemoryBudget _memory = new(ShareOf(MemoryUse.Available(cluster.MemoryBytes), cluster.IsClient ? 1 : 0.25));

    /// <summary>Others may be reading it too, so it must not be changed.</summary>
    public Task<Result> GetResultAsync(string name, CancellationToken cancellation) =>
        ShareAsync(name, "whole result", ReadResultAsync, cancellation);

    /// <param name="what">Tells this rendering from all others of the campaign.</param>
    public Task<T> RenderAsync<T>(string name, object what, Func<Result, T> render, CancellationToken cancellation)
        where T : class =>
        ShareAsync(name, what, async campaign => render(await ReadResultAsync(campaign)), cancellation);

    /// <inheritdoc cref="RenderAsync{T}(string, object, Func{Result, T}, CancellationToken)"/>
    public Task<T> RenderAsync<T>(string name, object what, Func<Result, Network, T> render, CancellationToken cancellation)
        where T : class => ShareAsync(
            name, what, async campaign => render(await ReadResultAsync(campaign), await CompileAsync(campaign)), cancellation);

    /// <summary>For a view that needs no plan, and so no result.</summary>
    public Task<T> RenderNetworkAsync<T>(string name, object what, Func<Network, T> render, CancellationToken cancellation)
        where T : class => ShareAsync(name, what, async campaign => render(await CompileAsync(campaign)), cancellation);

    /// <summary>For work of one caller's own on a campaign's rules.</summary>
    public async Task<T> UseNetworkAsync<T>(string name, Func<Network, T> use, CancellationToken cancellation)
    {
        var campaign = await campaigns.GetAsync(name, cancellation);
        using var room = await ReserveAsync(campaign.Memory, cancellation);
        return use(await CompileAsync(campaign));
    }

    /// <param name="estimate">Null where it is not known, which counts as large.</param>
    public Task<IDisposable> ReserveAsync(MemoryEstimate? estimate, CancellationToken cancellation)
    {
        // Two of the largest never run together, and small ones get by beside one.
        var most = ShareOf(_memory.Capacity, 0.6);
        var size = estimate is null ? most : new MemoryUse(estimate.HeapBytes, estimate.HeapBytes).AtMost(most);
        return _memory.ReserveAsync(size, Priority.Normal, cancellation);
    }

    private static MemoryUse ShareOf(MemoryUse whole, double share) =>
        new((long)(whole.HeapBytes * share), (long)(whole.TotalBytes * share));

    // The time of creation tells a campaign from a deleted one of the same name. A running one changes all the time, so
    // there all who ask during one reading share it.
    private static object KeyOf(Campaign campaign, object what) =>
        (campaign.Name, campaign.CreateTime, campaign.HasEnded ? campaign.Sequence : 0, what);

    private async Task<T> ShareAsync<T>(string name, object what, Func<Campaign, Task<T>> make, CancellationToken cancellation)
        where T : class
    {
        var campaign = await campaigns.GetAsync(name, cancellation);
        return await _work.GetAsync(KeyOf(campaign, what), campaign.HasEnded, async () =>
        {
            using var room = await ReserveAsync(campaign.Memory, CancellationToken.None);
            return await make(campaign);
        }).WaitAsync(cancellation);
    }

    private Task<Result> ReadResultAsync(Campaign campaign) =>
        _work.GetAsync(KeyOf(campaign, typeof(Result)), campaign.HasEnded, () => campaigns.GetResultAsync(campaign.Name));

    private Task<Network> CompileAsync(Campaign campaign) =>
        _work.GetAsync((campaign.Name, campaign.CreateTime), isLasting: true, async () =>
        {
            var scenario = validator.Validate(await campaigns.GetScenarioAsync(campaign.Name));
            return scenario.Compile(await campaigns.GetPassesAsync(campaign.Name));
        });
}
