namespace Gsc.Grains.Hosting;

public interface IClusterHealth
{
    /// <summary>Gives the reason once this silo has lost its place in the cluster, and must end without draining.</summary>
    Task<string> Expulsion { get; }

    /// <summary>Why this process cannot take work now, in a sentence; null where it can. Answers within two seconds.</summary>
    /// <param name="needsRoom">Whether a full store counts. Results are served and deleted without room.</param>
    Task<string?> FindObstacleAsync(bool needsRoom = true, CancellationToken cancellation = default);
}
