using System.Diagnostics.Metrics;
using Gsc.Grains.Telemetry;

namespace Gsc.Grains.PassCache;

/// <summary>A look-up is for one satellite over one site in one block of time.</summary>
internal sealed class PassCacheMetrics
{
    private readonly Counter<long> _hits;
    private readonly Counter<long> _misses;

    public PassCacheMetrics(IMeterFactory meters, PassStore store)
    {
        var meter = meters.Create(GscTelemetry.Name);
        _hits = meter.CreateCounter<long>("gsc.pass_cache.hits", "{lookup}", "Look-ups that the cache answered.");
        _misses = meter.CreateCounter<long>("gsc.pass_cache.misses", "{lookup}", "Look-ups that had to be predicted.");
        meter.CreateObservableGauge("gsc.pass_cache.size", () => store.Bytes, "By", "The memory that this silo's cache holds.");
    }

    public void Count(long hits, long misses)
    {
        _hits.Add(hits);
        _misses.Add(misses);
    }
}
