using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Grains.PassCache;

internal static class PassCacheServices
{
    // Four days or so of the largest fleet over a large network.
    private const long MostBytes = 256 << 20;

    /// <summary>For silos and clients alike. In a container, a silo's cache takes an eighth of the memory at most.</summary>
    public static IServiceCollection AddPassCache(this IServiceCollection services) => services
        .AddSingleton<IPassSource, PassSource>()
        .AddSingleton(_ => new PassStore(Math.Min(MostBytes, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8)))
        .AddSingleton<PassCacheMetrics>();
}
