using Gsc.Grains.Campaigns;
using Gsc.V1;

namespace Gsc.Grains.Catalogue;

/// <summary>
/// Pages of campaigns, newest first. A token is a position in that order, so pages hold still while campaigns come and
/// go.
/// </summary>
internal static class CampaignListing
{
    private const int TokenLength = 32;

    public static bool IsToken(string text) => text.Length == TokenLength && text.All(char.IsAsciiHexDigitLower);

    public static CampaignPage Page(IEnumerable<Campaign> campaigns, CampaignQuery query)
    {
        var size = query.PageSize == 0 ? CampaignQuery.DefaultPageSize : Math.Min(query.PageSize, CampaignQuery.LargestPageSize);
        var admitted = campaigns.Where(query.Admits).ToList();
        var rest = admitted.Select(campaign => (Position: PositionOf(campaign), Campaign: campaign))
            .Where(item => query.PageToken == "" || string.CompareOrdinal(item.Position, query.PageToken) < 0)
            .OrderByDescending(item => item.Position, StringComparer.Ordinal)
            .Take(size + 1)
            .ToList();
        var nextToken = rest.Count > size ? rest[size - 1].Position : "";
        return new CampaignPage([.. rest.Take(size).Select(item => item.Campaign)], nextToken, admitted.Count);
    }

    private static string PositionOf(Campaign campaign) => $"{campaign.CreateTime.ToDateTime().Ticks:x16}{campaign.Id}";
}
