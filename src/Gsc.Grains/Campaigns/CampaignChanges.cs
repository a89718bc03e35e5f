using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Errors;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>Every step of a campaign's life. Each edits the campaign, or returns false where it does not apply.</summary>
internal static class CampaignChanges
{
    public static bool Begin(this Campaign campaign)
    {
        campaign.State = CampaignState.Running;
        campaign.StartTime ??= DateTime.UtcNow.ToTimestamp();
        return true;
    }

    public static bool Advance(this Campaign campaign, Progress progress)
    {
        campaign.Progress = progress;
        return true;
    }

    public static bool RequestCancel(this Campaign campaign)
    {
        if (campaign.HasEnded || campaign.CancelRequested)
        {
            return false;
        }

        campaign.CancelRequested = true;
        return true;
    }

    public static bool End(this Campaign campaign, CampaignState state, CampaignError? error = null)
    {
        (campaign.State, campaign.Error) = (state, error);
        return true;
    }

    /// <exception cref="WrongStateException">It has failed, or is being cancelled.</exception>
    public static bool Extend(this Campaign campaign, BudgetExtension extension)
    {
        if (campaign.Extensions.Any(earlier => earlier.RequestId == extension.RequestId))
        {
            return false;
        }

        if (campaign.State == CampaignState.Failed)
        {
            throw new WrongStateException($"{campaign.Name} has failed, so it cannot be extended. {campaign.Error.Message}");
        }

        if (campaign.HasEnded)
        {
            (campaign.State, campaign.CancelRequested) = (CampaignState.Queued, false);
            campaign.Progress?.StopReason = StopReason.Unspecified;
        }
        else if (campaign.CancelRequested)
        {
            throw new WrongStateException($"{campaign.Name} is being cancelled. Extend it once it has ended.");
        }

        campaign.Extensions.Add(extension);
        return true;
    }
}
