using System.Runtime.InteropServices;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Passes;

/// <summary>
/// The passes of a fleet over a network, a block of time at once. A pass belongs, whole, to the first block that sees it, so
/// blocks can be written out one by one, and none waits for another.
/// </summary>
/// <param name="trajectories">Each made for the whole horizon.</param>
public sealed class PassPredictor(IReadOnlyList<Trajectory> trajectories, IEnumerable<Station> stations)
{
    // Small enough to share out evenly, and for a batch's passes to stay off the large-object heap.
    private const int SatellitesPerBatch = 16;

    private readonly Observer[] _observers = [.. stations.Select(station => new Observer(station))];

    internal LaneWidth Width { get; init; } = LaneWidths.Fastest;

    /// <summary>The passes that belong to one of <see cref="TimeBlocks.Of"/> the horizon, computed on all cores.</summary>
    /// <returns>Batches, which together are in order of satellite, station and start.</returns>
    public PredictedPass[][] Predict(UnixWindow block, CancellationToken cancellation = default)
    {
        var batches = new PredictedPass[(trajectories.Count + SatellitesPerBatch - 1) / SatellitesPerBatch][];
        Parallel.For(
            0,
            batches.Length,
            new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            () => (Finder: new PassFinder(_observers, Width), Passes: new List<PredictedPass>()),
            (batch, _, worker) =>
            {
                worker.Passes.Clear();
                var first = batch * SatellitesPerBatch;
                for (var satellite = first; satellite < Math.Min(first + SatellitesPerBatch, trajectories.Count); satellite++)
                {
                    worker.Finder.FindClipped(trajectories[satellite], satellite, block, worker.Passes);
                }

                batches[batch] = Complete(block, CollectionsMarshal.AsSpan(worker.Passes), worker.Finder).ToArray();
                return worker;
            },
            _ => { });
        return batches;
    }

    /// <summary>Turns what <see cref="PassFinder.FindClipped"/> found, here or elsewhere, into the block's own passes.</summary>
    /// <returns>The start of <paramref name="clipped"/>, which is overwritten.</returns>
    public Span<PredictedPass> Complete(UnixWindow block, Span<PredictedPass> clipped) =>
        Complete(block, clipped, new PassFinder(_observers, Width));

    private Span<PredictedPass> Complete(UnixWindow block, Span<PredictedPass> clipped, PassFinder finder)
    {
        var count = 0;
        foreach (var part in clipped)
        {
            var trajectory = trajectories[part.Satellite];
            if (part.Start == block.Start && block.Start > trajectory.Window.Start)
            {
                continue;
            }

            var pass = part.End == block.End ? finder.FollowToEnd(trajectory, part) : part;
            if (pass.Start < pass.End)
            {
                clipped[count++] = pass;
            }
        }

        return clipped[..count];
    }
}
