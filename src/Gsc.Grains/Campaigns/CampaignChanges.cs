using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Errors;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>Every step of a campaign's life. Each edits the campaign, or returns false where it does not apply.</summary>
internal static class CampaignChanges
{
    /// <summary>A silo that takes a campaign up twice has not died of it, and so counts once.</summary>
    public static bool Begin(this Campaign campaign, string silo)
    {
        campaign.State = CampaignState.Running;
        campaign.StartTime ??= DateTime.UtcNow.ToTimestamp();
        campaign.Preparation = new() { Stage = PreparationStage.Passes, StartTime = DateTime.UtcNow.ToTimestamp() };
        campaign.Attempts.Remove(silo);
        campaign.Attempts.Add(silo);
        return true;
    }

    public static bool Prepare(this Campaign campaign, Preparation reached)
    {
        var before = campaign.Preparation;
        campaign.Preparation = new(reached) { StartTime = before?.StartTime };
        return !campaign.Preparation.Equals(before);
    }

    /// <summary>The silo lets go of it, and is alive to say so.</summary>
    public static bool Leave(this Campaign campaign, string silo) => campaign.Attempts.Remove(silo);

    public static bool Advance(this Campaign campaign, Progress progress)
    {
        if (progress.Epochs > (campaign.Progress?.Epochs ?? 0))
        {
            campaign.Attempts.Clear();
        }

        campaign.Progress = progress;
        campaign.Preparation = progress.Epochs > 0
            ? null
            : new() { Stage = PreparationStage.FirstPlans, StartTime = campaign.Preparation?.StartTime };
        return true;
    }

    /// <summary>A run that is given much more time builds its first plans again. That lasts until it next advances.</summary>
    public static bool BeginHeadStart(this Campaign campaign)
    {
        if (campaign.Preparation is not null)
        {
            return false;
        }

        campaign.Preparation = new() { Stage = PreparationStage.FirstPlans, StartTime = DateTime.UtcNow.ToTimestamp() };
        return true;
    }

    public static bool Requeue(this Campaign campaign, MemoryEstimate memory)
    {
        (campaign.State, campaign.Memory, campaign.Preparation) = (CampaignState.Queued, memory, null);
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
        (campaign.State, campaign.Error, campaign.Preparation) = (state, error, null);
        campaign.Attempts.Clear();
        return true;
    }

    public static bool Retry(this Campaign campaign) => campaign.State == CampaignState.Failed && campaign.Reopen();

    /// <exception cref="WrongStateException">It is being cancelled.</exception>
    public static bool Extend(this Campaign campaign, BudgetExtension extension)
    {
        if (campaign.Extensions.Any(earlier => earlier.RequestId == extension.RequestId))
        {
            return false;
        }

        if (campaign is { HasEnded: false, CancelRequested: true })
        {
            throw new WrongStateException($"{campaign.Name} is being cancelled. Extend it once it has ended.");
        }

        campaign.Extensions.Add(extension);
        return !campaign.HasEnded || campaign.Reopen();
    }

    private static bool Reopen(this Campaign campaign)
    {
        (campaign.State, campaign.CancelRequested, campaign.Error) = (CampaignState.Queued, false, null);
        campaign.Progress?.StopReason = StopReason.Unspecified;
        return true;
    }
}
