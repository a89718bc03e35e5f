using Gsc.Grains.Catalogue;
using Gsc.V1;
using Orleans.CodeGeneration;

namespace Gsc.Grains.Campaigns;

/// <summary>One campaign, by its name. Any call resumes it, and every call is safe to repeat. Nothing big passes here.</summary>
[Alias("gsc.campaign"), GrainInterfaceType("gsc.campaign"), Version(1)]
internal interface ICampaignGrain : IWorkGrain
{
    [Alias("get")]
    Task<Campaign> GetAsync();

    /// <inheritdoc cref="Journal{T}.AwaitChangeAsync"/>
    [Alias("await-change")]
    Task<Campaign> AwaitChangeAsync(long afterSequence);

    [Alias("cancel")]
    Task<Campaign> CancelAsync();

    [Alias("extend")]
    Task<Campaign> ExtendAsync(BudgetExtension extension);

    [Alias("retry")]
    Task<Campaign> RetryAsync();

    /// <summary>Brings the stored result up to the last checkpoint.</summary>
    /// <returns>False where that takes longer, and the caller should ask again.</returns>
    [Alias("refresh-result")]
    Task<bool> TryRefreshResultAsync();
}
