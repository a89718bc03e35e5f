using Gsc.V1;

namespace Gsc.Grains.Campaigns;

public static class CampaignExtensions
{
    extension(Campaign campaign)
    {
        /// <summary>The last part of its name.</summary>
        public string Id => campaign.Name[(campaign.Name.LastIndexOf('/') + 1)..];

        public bool HasEnded => campaign.State is not (CampaignState.Queued or CampaignState.Running);
    }
}
