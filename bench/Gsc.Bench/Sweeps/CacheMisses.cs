using System.Diagnostics.Metrics;

namespace Gsc.Bench.Sweeps;

/// <summary>Counts what the pass caches of this process have to predict during some work.</summary>
internal static class CacheMisses
{
    public static async Task<long> DuringAsync(Func<Task> work)
    {
        var misses = 0L;
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "gsc.pass_cache.misses")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((_, count, _, _) => Interlocked.Add(ref misses, count));
        listener.Start();
        await work();
        return misses > 0 ? misses : throw new InvalidOperationException("The pass cache counted nothing.");
    }
}
