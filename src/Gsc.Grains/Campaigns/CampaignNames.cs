namespace Gsc.Grains.Campaigns;

public static class CampaignNames
{
    /// <inheritdoc cref="Catalogue.WorkCollection.NameFor"/>
    public static string For(string requestId) => CampaignCollection.Instance.NameFor(requestId);
}
