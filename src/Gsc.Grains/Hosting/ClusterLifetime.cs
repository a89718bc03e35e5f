using Gsc.Grains.Catalogue;
using Gsc.Grains.Storage;
using Microsoft.Extensions.Hosting;

namespace Gsc.Grains.Hosting;

/// <summary>Opens the store before Orleans starts, has a silo bring it up to date, and joins the cluster.</summary>
/// <param name="orleans">The silo or the client.</param>
internal sealed class ClusterLifetime(
    IHostedService orleans, IStore store, StoreUpgrade upgrade, ClusterLink link, ClusterOptions options)
    : IHostedService, IDisposable
{
    private readonly CancellationTokenSource _stopping = new();
    private Task? _joining;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await store.OpenAsync().WaitAsync(cancellationToken);
        await link.ReadFormatAsync();
        await (options.IsClient ? Task.CompletedTask : upgrade.RunAsync(cancellationToken));

        // A gateway may come up before any silo. It is then alive but not ready, for as long as it takes.
        _joining = JoinAsync(options.IsClient ? _stopping.Token : cancellationToken);
        await (options.IsClient ? Task.CompletedTask : _joining);
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        if (_joining is null)
        {
            return;
        }

        await _stopping.CancelAsync();
        await _joining.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        link.IsJoined = false;
        await orleans.StopAsync(cancellationToken);
    }

    public void Dispose() => _stopping.Dispose();

    private async Task JoinAsync(CancellationToken cancellation)
    {
        await orleans.StartAsync(cancellation);
        link.IsJoined = true;
    }
}
