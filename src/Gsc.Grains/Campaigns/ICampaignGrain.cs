using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>One campaign, by its name. Any call resumes it, and every call is safe to repeat. Nothing big passes here.</summary>
internal interface ICampaignGrain : IGrainWithStringKey
{
    Task<Campaign> GetAsync();

    /// <summary>Answers once the campaign is past a sequence number or has ended, or else after a short while.</summary>
    Task<Campaign> AwaitChangeAsync(long afterSequence);

    Task<Campaign> CancelAsync();

    Task<Campaign> ExtendAsync(BudgetExtension extension);

    Task DeleteAsync();

    /// <summary>Brings the stored result up to the last checkpoint.</summary>
    /// <returns>False where that takes longer, and the caller should ask again.</returns>
    Task<bool> TryRefreshResultAsync();
}
