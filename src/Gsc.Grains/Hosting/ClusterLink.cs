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

    private readonly TaskCompletionSource<string> _expulsion = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool _isJoined;

    public Task<string> Expulsion => _expulsion.Task;

    public bool IsJoined { get => _isJoined; set => _isJoined = value; }

    /// <param name="call">Must be safe to repeat.</param>
    /// <exception cref="UnavailableException">No silo answers.</exception>
    public Task<T> CallAsync<T>(Func<IGrainFactory, Task<T>> call, CancellationToken cancellation) =>
        Retry.AcrossFailoverAsync(
            () => _isJoined ? call(grains) : throw new UnavailableException(NotJoined), _patience, cancellation);

    public async Task<string?> FindObstacleAsync(bool needsRoom = true, CancellationToken cancellation = default)
    {
        try
        {
            return await ProbeAsync(needsRoom).WaitAsync(HealthDeadline, cancellation);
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

    /// <summary>The store's, or 0 for an empty one. Throws where the store is down, or is of a newer format.</summary>
    public async Task<int> ReadFormatAsync()
    {
        var marker = new StoredRecord(store, StoredFormat.MarkerKey);
        await marker.ReadAsync([]);
        return marker.Format;
    }

    /// <summary>For what goes straight to the store's index, which is whole only once a silo has started on it.</summary>
    public void ThrowUnlessJoined()
    {
        if (!_isJoined)
        {
            throw new UnavailableException(NotJoined);
        }
    }

    public void Expel(string reason) => _expulsion.TrySetResult(reason);

    private async Task<string?> ProbeAsync(bool needsRoom)
    {
        if (await ReadFormatAsync() is > 0 and < StoredFormat.Current and var format)
        {
            return $"The store has format {format}, and this gsc needs format {StoredFormat.Current}. "
                + "Stop the old silos, and start one of this release, which upgrades it.";
        }

        ThrowUnlessJoined();
        await (options.IsClient ? grains.GetCatalogue().GetCapacityAsync() : Task.CompletedTask);
        await (needsRoom ? store.CheckRoomAsync() : Task.CompletedTask);
        return Expulsion.IsCompleted ? await Expulsion : null;
    }
}
