using Gsc.Grains.Campaigns;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Cli.Runners;

/// <summary>Where a command's campaigns run: on a silo in this process, or on a server.</summary>
internal interface ICampaignRunner : IDisposable
{
    Task<Campaign> CreateAsync(ValidScenario scenario, CampaignRequest request, CancellationToken cancellation);

    /// <summary>The last item is the ended campaign.</summary>
    IAsyncEnumerable<Campaign> WatchAsync(string name, CancellationToken cancellation);

    Task CancelAsync(string name);

    Task<Result> GetResultAsync(string name, CancellationToken cancellation);

    /// <summary>Writes the result, its tables and its report.</summary>
    Task WriteFolderAsync(string directory, string name, Result result);
}
