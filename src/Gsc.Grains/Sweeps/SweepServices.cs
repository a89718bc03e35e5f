using Gsc.Grains.Patrols;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Grains.Sweeps;

internal static class SweepServices
{
    public static IServiceCollection AddSweeps(this IServiceCollection services) => services.AddSingleton<ISweeps, SweepClient>();

    /// <summary>For silos. It comes after Orleans, so that the patrol starts once the silo has.</summary>
    public static IServiceCollection AddSweepWork(this IServiceCollection services) =>
        services.AddSingleton<RowRunner>().AddHostedService<Watchman<ISweepListGrain>>();
}
