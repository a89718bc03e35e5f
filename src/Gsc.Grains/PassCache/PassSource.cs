using System.Buffers;
using System.Runtime.CompilerServices;
using Gsc.Grains.Compute;
using Gsc.Grains.Hosting;
using Gsc.Orbits;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Propagation;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Grains.PassCache;

/// <summary>Asks the cache's shards for clipped passes, and makes them whole just as a direct prediction does.</summary>
/// <param name="pool">Null in a client, which has no silo to keep responsive.</param>
internal sealed class PassSource(ClusterLink cluster, ComputePool? pool = null) : IPassSource
{
    private readonly ComputeShare _share = new(Priority.Normal);

    public async Task<FoundPasses> FindAsync(ValidScenario scenario, IProgress<double>? progress, CancellationToken cancellation)
    {
        if (scenario.GivenPasses is { } given)
        {
            return new FoundPasses(given, []);
        }

        var warnings = new FindingList();
        var blocks = await PredictAsync(scenario.Setting, warnings, progress, cancellation).ToListAsync(cancellation);
        var index = await ComputeAsync(() => PassOrder.Index([.. blocks.SelectMany(parts => parts)]), cancellation);
        return new FoundPasses(index, [.. warnings.Warnings]);
    }

    public async IAsyncEnumerable<VisiblePass[]> StreamAsync(
        ValidScenario scenario, FindingList warnings, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        if (scenario.GivenPasses is { } given)
        {
            yield return PassOrder.ByStart([given.All.ToArray()]);
            yield break;
        }

        await foreach (var parts in PredictAsync(scenario.Setting, warnings, progress: null, cancellation))
        {
            yield return await ComputeAsync(() => PassOrder.ByStart([PassOrder.BySatellite(parts)]), cancellation);
        }
    }

    // Block by block, with a part for each call.
    private async IAsyncEnumerable<VisiblePass[][]> PredictAsync(
        Setting setting,
        FindingList warnings,
        IProgress<double>? progress,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        var prediction = await ComputeAsync(() => new PassPrediction(setting, warnings, cancellation), cancellation);
        var (done, all) = (0.0, prediction.Blocks.Count());
        foreach (var blocks in PassBatches.RoundsOf(prediction))
        {
            var calls = await Task.WhenAll(PassBatches.CallsOf(prediction, blocks.Length)
                .Select(call => AskAsync(prediction, call.Shard, call.Satellites, blocks, cancellation)));
            progress?.Report((done += blocks.Length) / all);
            for (var block = 0; block < blocks.Length; block++)
            {
                yield return [.. calls.Select(call => call[block])];
            }
        }
    }

    private async Task<VisiblePass[][]> AskAsync(
        PassPrediction prediction, int shard, int[] satellites, UnixWindow[] blocks, CancellationToken cancellation)
    {
        var window = new UnixWindow(blocks[0].Start, blocks[^1].End);
        var orbits = Array.ConvertAll(satellites, satellite => Arc.Near(prediction.Orbits[satellite].Source.Arcs, window));
        var query = new PassQuery(orbits, prediction.Stations, blocks).ToBytes();
        var answer = await cluster.CallAsync(
            grains => grains.GetGrain<IPassCacheGrain>(shard).FindAsync(query, cancellation), cancellation);
        return await ComputeAsync(() => blocks.Select(Complete).ToArray(), cancellation);

        VisiblePass[] Complete(UnixWindow block, int position)
        {
            var found = answer.PassesOf(position);
            var clipped = ArrayPool<PredictedPass>.Shared.Rent(found.Length);
            for (var i = 0; i < found.Length; i++)
            {
                clipped[i] = found[i] with { Satellite = satellites[found[i].Satellite] };
            }

            var whole = prediction.Complete(block, clipped.AsSpan(0, found.Length));
            ArrayPool<PredictedPass>.Shared.Return(clipped);
            return whole;
        }
    }

    private Task<T> ComputeAsync<T>(Func<T> work, CancellationToken cancellation) =>
        pool?.RunAsync(_share, work, cancellation) ?? Task.Run(work, cancellation);
}
