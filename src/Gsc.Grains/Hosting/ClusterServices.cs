using Gsc.Grains.Campaigns;
using Gsc.Grains.Campaigns.Running;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Compute;
using Gsc.Grains.Islands;
using Gsc.Grains.Jobs;
using Gsc.Grains.Membership;
using Gsc.Grains.Memory;
using Gsc.Grains.PassCache;
using Gsc.Grains.Storage;
using Gsc.Grains.Storage.Redis;
using Gsc.Grains.Storage.Sqlite;
using Gsc.Grains.Sweeps;
using Gsc.Grains.Telemetry;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gsc.Grains.Hosting;

public static class ClusterServices
{
    /// <summary>
    /// Makes the host a silo or a client, and registers <see cref="ICampaigns"/>, <see cref="IPassSource"/> and
    /// <see cref="IClusterHealth"/>. Starting it throws a <see cref="Errors.ClusterException"/> where the store will not do.
    /// </summary>
    /// <exception cref="BadInputException">The options are out of range, or do not go together.</exception>
    public static IServiceCollection AddCluster(
        this IServiceCollection services, ClusterOptions options, ScenarioValidator validator)
    {
        ClusterOptionsValidator.Validate(options);
        services.AddSingleton(options).AddSingleton(validator).AddStore(options).AddPassCache()
            .AddSingleton<AuditLog>()
            .AddSingleton<ScenarioHandover>()
            .AddSingleton<ClusterLink>()
            .AddSingleton<IClusterHealth>(provider => provider.GetRequiredService<ClusterLink>())
            .AddSingleton<ICampaigns, CampaignClient>()
            .AddSingleton<ISweeps, SweepClient>();

        return options.IsClient
            ? services.AddOrleansClient(client => OrleansSetup.Configure(client, options)).WrapOrleansLifetime()
            : services.AddOrleans(silo => OrleansSetup.Configure(silo, options)).WrapOrleansLifetime().AddSiloWork(options);
    }

    private static IServiceCollection AddStore(this IServiceCollection services, ClusterOptions options)
    {
        services.AddSingleton<StoreUpgrade>().AddHostedService<StoreMonitor>();
        if (options.Redis is null)
        {
            return services.AddSingleton<IStore>(
                _ => options.DataFolder is { } folder ? new SqliteStore(folder) : new MemoryStore());
        }

        var redis = RedisConfiguration.Parse(options.Redis, options.RedisAuthorities);
        return services
            .AddSingleton<IStore>(_ => new RedisStore(redis, options.Name))
            .AddSingleton(_ => new RedisMembershipTable(redis, options.Name));
    }

    private static IServiceCollection AddSiloWork(this IServiceCollection services, ClusterOptions options)
    {
        services
            .AddSingleton(_ => new ComputePool(options.Threads))
            .AddSingleton(_ => new MemoryBudget(MemoryUse.Available(options.MemoryBytes)))
            .AddSingleton<CampaignSlots>()
            .AddSingleton<JobLoader>()
            .AddSingleton<JobCache>()
            .AddSingleton<SiloChooser>()
            .AddSingleton<ClusterMetrics>()
            .AddSingleton<SiloServices>()
            .AddSingleton<RowRunner>()
            .AddHostedService<PatrolTimer>();
        return options.Redis is null ? services : services.AddHostedService<MembershipWatchdog>();
    }

    /// <summary>Puts a <see cref="ClusterLifetime"/> in the place of the hosted service that Orleans has just added.</summary>
    private static IServiceCollection WrapOrleansLifetime(this IServiceCollection services)
    {
        var orleans = services.Last(service => service.ServiceType == typeof(IHostedService));
        services.Remove(orleans);
        return services.AddHostedService(provider => new ClusterLifetime(
            (IHostedService)(orleans.ImplementationFactory?.Invoke(provider)
                ?? ActivatorUtilities.CreateInstance(provider, orleans.ImplementationType!)),
            provider.GetRequiredService<IStore>(),
            provider.GetRequiredService<StoreUpgrade>(),
            provider.GetRequiredService<ClusterLink>(),
            provider.GetRequiredService<ClusterOptions>()));
    }
}
