using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Grains.PassCache;

internal static class PassCacheServices
{
    /// <summary>For silos and clients alike.</summary>
    public static IServiceCollection AddPassCache(this IServiceCollection services) => services.AddSingleton<IPassSource, PassSource>();
}
