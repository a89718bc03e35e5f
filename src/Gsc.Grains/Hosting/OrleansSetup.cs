using System.Net;
using Gsc.Grains.Islands;
using Gsc.Grains.Membership;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Configuration;
using Orleans.Messaging;

namespace Gsc.Grains.Hosting;

/// <summary>Where this cluster departs from Orleans' defaults, and why.</summary>
internal static class OrleansSetup
{
    // An island's report holds its whole front, and a plan for the largest fleets takes megabytes.
    private const int LargestMessageBytes = 1 << 30;

    // No call waits on long work, so a call that takes this long is lost.
    private static readonly TimeSpan ResponseTimeout = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan Heartbeat = RedisMembershipTable.Heartbeat;

    public static void Configure(ISiloBuilder silo, ClusterOptions options)
    {
        silo.AddPlacementDirector<NamedSiloPlacement, NamedSiloDirector>();
        silo.Configure<SiloMessagingOptions>(messaging =>
        {
            messaging.ResponseTimeout = ResponseTimeout;
            messaging.MaxMessageBodySize = LargestMessageBytes;

            // Every call is repeated where it is lost, so a silo that stops need not linger over its last messages.
            messaging.WaitForMessageToBeQueuedForOutboundTime = TimeSpan.FromMilliseconds(options.Redis is null ? 0 : 200);
            messaging.ClientGatewayShutdownNotificationTimeout = TimeSpan.FromMilliseconds(200);
        });

        // Patrols keep open campaigns awake, and an ended one is a single read away.
        silo.Configure<GrainCollectionOptions>(collection => collection.CollectionAge = 2 * collection.CollectionQuantum);
        if (options.Redis is null)
        {
            StandAlone(silo);
            return;
        }

        silo.Services.AddSingleton<IMembershipTable>(provider => provider.GetRequiredService<RedisMembershipTable>());
        silo.Configure<ClusterMembershipOptions>(DetectFailuresSoon);
        silo.Configure(SiloEndpoints.For(options));
        NameCluster(silo.Services, options);
        if (options.Tls is { } tls)
        {
            silo.UseTls(tls.Identity.Current.Certificate, tls.Configure);
        }
    }

    public static void Configure(IClientBuilder client, ClusterOptions options)
    {
        client.Services.AddSingleton<IGatewayListProvider>(provider => provider.GetRequiredService<RedisMembershipTable>());
        client
            .Configure<ClientMessagingOptions>(messaging => messaging.ResponseTimeout = ResponseTimeout)
            .Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = Heartbeat)
            .UseConnectionRetryFilter(async (_, cancellation) =>
            {
                await Task.Delay(Heartbeat / 4, cancellation);
                return true;
            });
        NameCluster(client.Services, options);
        if (options.Tls is { } tls)
        {
            client.UseTls(tls.Identity.Current.Certificate, tls.Configure);
        }
    }

    /// <summary>
    /// A lone silo never dials itself, so its address is only a name, and the system picks the port that it must open.
    /// </summary>
    private static void StandAlone(ISiloBuilder silo) => silo
        .UseLocalhostClustering(gatewayPort: 0)
        .Configure<EndpointOptions>(endpoints => endpoints.SiloListeningEndpoint = new IPEndPoint(IPAddress.Loopback, 0));

    /// <summary>
    /// By default a frozen silo is noticed after a minute, and a cluster that died whole blocks its successor for longer.
    /// Short probes are safe here, because no search runs on the threads that answer them.
    /// </summary>
    private static void DetectFailuresSoon(ClusterMembershipOptions membership)
    {
        membership.ProbeTimeout = TimeSpan.FromSeconds(1.5);
        membership.MinProbeTimeout = membership.ProbeTimeout;
        membership.MaxProbeTimeout = TimeSpan.FromSeconds(2);
        membership.IAmAliveTablePublishTimeout = Heartbeat;
        membership.TableRefreshTimeout = Heartbeat;
    }

    private static void NameCluster(IServiceCollection services, ClusterOptions options) =>
        services.Configure<Orleans.Configuration.ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = options.Name);
}
