using Gsc.Grains.Errors;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>
/// The cluster's campaigns, from a silo or from a stateless gateway. A campaign goes by its name, <c>campaigns/{id}</c>,
/// or by its id alone. Any call may throw <see cref="UnavailableException"/> or <see cref="NewerFormatException"/>, and
/// one that names a campaign <see cref="NotFoundException"/>.
/// </summary>
public interface ICampaigns
{
    /// <summary>Returns once the campaign is stored. A repeated request id returns the campaign that it first made.</summary>
    /// <exception cref="QueueFullException">Too many campaigns are open.</exception>
    /// <exception cref="RequestIdReusedException">The request id came with another scenario before.</exception>
    /// <exception cref="StoreFullException">The store has no room.</exception>
    /// <exception cref="Text.Findings.BadInputException">It can never fit in a silo's memory.</exception>
    Task<Campaign> CreateAsync(ValidScenario scenario, CampaignRequest request, CancellationToken cancellation = default);

    /// <summary>The memory that a campaign would be given.</summary>
    /// <exception cref="Text.Findings.BadInputException">It can never fit in a silo's memory.</exception>
    Task<MemoryEstimate> EstimateAsync(ValidScenario scenario, CancellationToken cancellation = default);

    /// <summary>The compute threads of all silos together.</summary>
    Task<int> CountThreadsAsync(CancellationToken cancellation = default);

    Task<Campaign> GetAsync(string name, CancellationToken cancellation = default);

    /// <summary>Newest first, and without their fronts.</summary>
    /// <exception cref="Text.Findings.BadInputException">The page size or token is wrong.</exception>
    Task<CampaignPage> ListAsync(CampaignQuery query, CancellationToken cancellation = default);

    /// <summary>
    /// The campaign each time that it has changed, from after a sequence number. A slow reader skips to the latest.
    /// The last item is always the ended campaign.
    /// </summary>
    IAsyncEnumerable<Campaign> WatchAsync(string name, long afterSequence = 0, CancellationToken cancellation = default);

    /// <summary>Stops the search and keeps its front. Waits briefly for the end, and leaves an ended campaign as it is.</summary>
    Task<Campaign> CancelAsync(string name, CancellationToken cancellation = default);

    /// <summary>Adds budget. An ended campaign goes on from its checkpoint.</summary>
    /// <exception cref="WrongStateException">It is being cancelled.</exception>
    /// <exception cref="Text.Findings.BadInputException">An amount is out of range.</exception>
    Task<Campaign> ExtendAsync(string name, BudgetExtension extension, CancellationToken cancellation = default);

    /// <summary>Reopens a failed campaign from its checkpoint, with the budget that it had. Leaves any other as it is.</summary>
    Task<Campaign> RetryAsync(string name, CancellationToken cancellation = default);

    /// <exception cref="WrongStateException">It has not ended.</exception>
    Task DeleteAsync(string name, CancellationToken cancellation = default);

    /// <summary>The result; for a running or a failed campaign, the result so far.</summary>
    /// <exception cref="WrongStateException">It has stored no epoch.</exception>
    Task<Result> GetResultAsync(string name, CancellationToken cancellation = default);

    Task<Scenario> GetScenarioAsync(string name, CancellationToken cancellation = default);

    /// <summary>The passes that it plans with, numbered as validating its scenario numbers satellites and sites.</summary>
    /// <exception cref="WrongStateException">They have not been predicted yet.</exception>
    Task<PassIndex> GetPassesAsync(string name, CancellationToken cancellation = default);
}
