using Gsc.Grains.Campaigns;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Storage;

namespace Gsc.Grains.Hosting;

/// <summary>
/// The way to the grains from outside them. It rides out a short failover, and turns the rest into one exception.
/// </summary>
internal sealed class ClusterLink(IGrainFactory grains, IStore store, ClusterOptions options) : IClusterHealth
{
    private const string NotJoined = "This process is not part of a cluster: no silo has been reached yet, or it is stopping.";

    private static readonly TimeSpan HealthDeadline = TimeSpan.FromSeconds(2);

    // In a cluster this covers a grain's move from a silo that has died, and a client can then try another gateway.
    // A lone silo that does not answer is only short of processor time.
    private readonly TimeSpan _patience = options.Redis is null ? TimeSpan.FromMinutes(5) : TimeSpan.FromSeconds(8);

    private volatile bool _isJoined;

    public bool IsJoined { get => _isJoined; set => _isJoined = value; }

    /// <param name="call">Must be safe to repeat.</param>
    /// <exception cref="UnavailableException">No silo answers.</exception>
    public Task<T> CallAsync<T>(Func<IGrainFactory, Task<T>> call, CancellationToken cancellation) =>
        Retry.AcrossFailoverAsync(
            () => _isJoined ? call(grains) : throw new UnavailableException(NotJoined), _patience, cancellation);

    /// <inheritdoc cref="CallAsync"/>
    public Task SendAsync(Func<IGrainFactory, Task> call, CancellationToken cancellation) => CallAsync(
        async factory =>
        {
            await call(factory);
            return true;
        },
        cancellation);

    public async Task<string?> FindObstacleAsync(CancellationToken cancellation = default)
    {
        try
        {
            await ProbeAsync().WaitAsync(HealthDeadline, cancellation);
            return _isJoined ? null : NotJoined;
        }
        catch (ClusterException obstacle)
        {
            return obstacle.Message;
        }
        catch (Exception fault) when (Retry.IsFailover(fault) && !cancellation.IsCancellationRequested)
        {
            return "The store or the silos do not answer.";
        }
    }

    /// <summary>Throws where the store is down, or is of a newer format.</summary>
    public Task CheckStoreAsync() => new StoredRecord(store, CatalogueGrain.RecordKey).ReadAsync("");

    private async Task ProbeAsync()
    {
        await CheckStoreAsync();
        if (options.IsClient && _isJoined)
        {
            await grains.GetCatalogue().ListAsync(new CampaignQuery { PageSize = 1 });
        }
    }
}
