namespace Gsc.Grains.Hosting;

public interface IClusterHealth
{
    /// <summary>Why this process cannot take work now, in a sentence; null where it can. Answers within two seconds.</summary>
    Task<string?> FindObstacleAsync(CancellationToken cancellation = default);
}
