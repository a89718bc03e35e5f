using System.Diagnostics.Metrics;
using Gsc.Grains.Errors;
using Gsc.Grains.Telemetry;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Storage;

/// <summary>Keeps the store's gauges fresh in every process, and logs when the store fills and when it has room again.</summary>
internal sealed class StoreMonitor(IStore store, IMeterFactory meters, ILogger<StoreMonitor> logger) : BackgroundService
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(2);

    private volatile StoreSpace? _space;
    private volatile bool _isFull;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var meter = meters.Create(GscTelemetry.Name);
        meter.CreateObservableGauge("gsc.store.full", () => _isFull ? 1 : 0, null, "1 while the store takes no new work.");
        meter.CreateObservableGauge("gsc.store.used", () => IfKnown(_space?.UsedBytes), "By", "What the store holds.");
        meter.CreateObservableGauge("gsc.store.limit", () => IfKnown(_space?.LimitBytes), "By", "Redis's maxmemory.");

        using var timer = new PeriodicTimer(Period);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await MeasureAsync();
        }
    }

    private static Measurement<long>[] IfKnown(long? bytes) => bytes is { } known ? [new(known)] : [];

    private async Task MeasureAsync()
    {
        try
        {
            _space = await store.MeasureAsync();
            await store.CheckRoomAsync();
            if (Interlocked.Exchange(ref _isFull, false))
            {
                logger.StoreHasRoom();
            }
        }
        catch (StoreFullException full)
        {
            if (!Interlocked.Exchange(ref _isFull, true))
            {
                logger.StoreIsFull(full.Message);
            }
        }
        catch (ClusterException)
        {
            // Readiness tells of an outage.
            _space = null;
        }
    }
}
