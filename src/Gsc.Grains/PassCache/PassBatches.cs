using Gsc.Orbits;
using Gsc.Orbits.Propagation;
using Gsc.Scheduling.Core.Prediction;

namespace Gsc.Grains.PassCache;

/// <summary>Cuts a prediction into rounds of time, and a round into calls that are each short and go to one shard.</summary>
internal static class PassBatches
{
    /// <summary>Enough to keep a few dozen silos busy. A change only makes the cache cold.</summary>
    public const int Shards = 32;

    // Work is counted in looks at one satellite from one station in one block, each a microsecond or so.
    private const int WorkOfPropagating = 8;
    private const int WorkPerCall = 50_000;
    private const int WorkPerRound = 250_000;

    public static IEnumerable<UnixWindow[]> RoundsOf(PassPrediction prediction)
    {
        var workPerBlock = (long)Math.Max(1, prediction.Orbits.Count) * WorkPerOrbit(prediction);
        return prediction.Blocks.Chunk((int)Math.Max(1, WorkPerRound / workPerBlock));
    }

    /// <remarks>An ephemeris may be megabytes, and takes far longer than SGP4, so it has a call to itself.</remarks>
    public static IEnumerable<(int Shard, int[] Satellites)> CallsOf(PassPrediction prediction, int blocks) =>
        from shard in Enumerable.Range(0, prediction.Orbits.Count)
            .GroupBy(satellite => ShardOf(prediction.Orbits[satellite].Source.Arcs[0]))
        let hasEphemeris = shard.Any(satellite => prediction.Orbits[satellite].Source.Arcs[0] is EphemerisArc)
        from satellites in shard.Chunk(hasEphemeris ? 1 : Math.Max(1, WorkPerCall / (blocks * WorkPerOrbit(prediction))))
        select (shard.Key, satellites);

    private static int WorkPerOrbit(PassPrediction prediction) => WorkOfPropagating + prediction.Stations.Count;

    // The same in every process, which GetHashCode is not.
    private static int ShardOf(Arc arc)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        var seed = arc is ElementArc { Elements: var orbit }
            ? (ulong)(long)(orbit.AscendingNodeDeg * 1e4) * GoldenRatio + (ulong)(long)(orbit.MeanAnomalyDeg * 1e4)
            : BitConverter.DoubleToUInt64Bits(arc.PeriodSeconds);
        return (int)Math.BigMul(seed * GoldenRatio, Shards, out _);
    }
}
