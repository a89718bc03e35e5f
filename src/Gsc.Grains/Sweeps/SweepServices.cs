using Gsc.Grains.Hosting;
using Gsc.Grains.Patrols;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Grains.Sweeps;

internal static class SweepServices
{
    public static IServiceCollection AddSweeps(this IServiceCollection services, ClusterOptions options)
    {
        services.AddSingleton<ISweeps, SweepClient>();
        return options.IsClient ? services : services.AddSingleton<RowRunner>().AddHostedService<Watchman<ISweepListGrain>>();
    }
}
