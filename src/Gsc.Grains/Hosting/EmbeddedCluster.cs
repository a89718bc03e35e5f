using Gsc.Grains.Campaigns;
using Gsc.Scheduling.Planning;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Gsc.Grains.Hosting;

/// <summary>
/// A silo inside a command or a test. It reads no configuration, logs nothing, and leaves signals to its owner.
/// </summary>
public sealed class EmbeddedCluster : IAsyncDisposable
{
    private readonly IHost _host;

    private EmbeddedCluster(IHost host) => _host = host;

    public IServiceProvider Services => _host.Services;

    public ICampaigns Campaigns => Services.GetRequiredService<ICampaigns>();

    public IClusterHealth Health => Services.GetRequiredService<IClusterHealth>();

    /// <param name="options">By default it keeps nothing.</param>
    /// <param name="adjust">Has the last word on the services.</param>
    public static async Task<EmbeddedCluster> StartAsync(
        ScenarioValidator validator, ClusterOptions? options = null, Action<IServiceCollection>? adjust = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.AddSingleton<IHostLifetime, OwnedLifetime>().AddCluster(options ?? new ClusterOptions(), validator);
        adjust?.Invoke(builder.Services);

        var host = builder.Build();
        try
        {
            await host.StartAsync();
            return new EmbeddedCluster(host);
        }
        catch
        {
            host.Dispose();
            throw;
        }
    }

    /// <summary>Drains: open campaigns are checkpointed, for the next process on the same store.</summary>
    public async ValueTask DisposeAsync()
    {
        await _host.StopAsync();
        await ((IAsyncDisposable)_host).DisposeAsync();
    }

    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
