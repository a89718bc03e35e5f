using Gsc.Grains.Campaigns;
using Gsc.Grains.Patrols;
using Gsc.V1;

namespace Gsc.Grains.Catalogue;

/// <summary>The index of all campaigns. It bounds the queue, resumes what is open, and deletes what has expired.</summary>
internal interface ICatalogueGrain : IPatrolGrain
{
    /// <summary>Lists a campaign as open, durably.</summary>
    /// <exception cref="Errors.QueueFullException">Too many are open.</exception>
    Task AdmitAsync(Campaign campaign);

    Task UpdateAsync(Campaign campaign);

    /// <summary>Deletes an ended campaign, and then its entry.</summary>
    Task DeleteAsync(string name);

    Task<CampaignPage> ListAsync(CampaignQuery query);
}

internal static class CatalogueGrainExtensions
{
    public static ICatalogueGrain GetCatalogue(this IGrainFactory grains) => grains.GetGrain<ICatalogueGrain>(0);
}
