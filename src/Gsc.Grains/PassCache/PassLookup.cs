using System.Runtime.InteropServices;
using Gsc.Orbits;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Grains.PassCache;

/// <summary>Answers one query from a store, predicting only the stations that each entry lacks.</summary>
internal sealed class PassLookup(PassStore store, PassQuery query)
{
    // Growing a new list for each query would keep the collector busy with large arrays.
    private static readonly ThreadLocal<List<PredictedPass>> Buffer = new(() => []);

    private readonly UInt128[] _wanted = [.. query.Stations.Select(PassQuery.KeyOf)];
    private readonly Trajectory?[] _trajectories = new Trajectory[query.Orbits.Count];
    private readonly Dictionary<UInt128[], Gap> _gaps = new(ReferenceEqualityComparer.Instance);
    private readonly List<PredictedPass> _predicted = [];

    public long Hits => (long)query.Orbits.Count * query.Blocks.Count * _wanted.Length - Misses;

    public long Misses { get; private set; }

    public PassAnswer Answer()
    {
        var (blocks, passes) = (new List<byte[]>(), Buffer.Value!);
        foreach (var block in query.Blocks)
        {
            passes.Clear();
            for (var orbit = 0; orbit < query.Orbits.Count; orbit++)
            {
                Collect(orbit, block, passes);
            }

            blocks.Add(PassAnswer.Pack(passes));
        }

        return new PassAnswer([.. blocks]);
    }

    private static int FirstOf(int station, PredictedPass[] passes)
    {
        var (low, high) = (0, passes.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = passes[middle].Station < station ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Collect(int orbit, UnixWindow block, List<PredictedPass> passes)
    {
        var entry = store.Open(PassQuery.KeyOf(Arc.Near(query.Orbits[orbit], block)), block);
        lock (entry.Gate)
        {
            var gap = CollectionsMarshal.GetValueRefOrAddDefault(_gaps, entry.Stations, out _) ??= GapOf(entry.Stations);
            if (gap.Finder is { } finder)
            {
                Fill(entry, orbit, block, finder, gap.Stations);
            }

            var known = entry.Passes;
            for (var station = 0; station < _wanted.Length; station++)
            {
                var position = gap.Positions[station];
                for (var i = FirstOf(position, known); i < known.Length && known[i].Station == position; i++)
                {
                    passes.Add(known[i] with { Satellite = orbit, Station = station });
                }
            }
        }
    }

    private void Fill(PassStore.Entry entry, int orbit, UnixWindow block, PassFinder finder, UInt128[] stations)
    {
        var trajectory = _trajectories[orbit] ??=
            new Trajectory(query.Orbits[orbit], new UnixWindow(query.Blocks[0].Start, query.Blocks[^1].End));
        _predicted.Clear();
        finder.FindClipped(trajectory, orbit, block, _predicted);
        foreach (ref var pass in CollectionsMarshal.AsSpan(_predicted))
        {
            pass = pass with { Station = entry.Stations.Length + pass.Station };
        }

        Misses += stations.Length - entry.Stations.Length;
        (entry.Stations, entry.Passes) = (stations, [.. entry.Passes, .. _predicted]);
        store.Weigh(entry);
    }

    private Gap GapOf(UInt128[] known)
    {
        var positions = known.Index().ToDictionary(one => one.Item, one => one.Index);
        var missing = Enumerable.Range(0, _wanted.Length)
            .Where(station => positions.TryAdd(_wanted[station], positions.Count)).ToList();
        return new Gap(
            [.. known, .. missing.Select(station => _wanted[station])],
            [.. _wanted.Select(key => positions[key])],
            missing.Count == 0 ? null : new PassFinder([.. missing.Select(station => new Observer(query.Stations[station]))]));
    }

    /// <summary>What lies between the stations that an entry has and those that are wanted.</summary>
    /// <param name="Stations">The entry's, once the missing ones are added.</param>
    /// <param name="Positions">Of each wanted station, among those.</param>
    /// <param name="Finder">Over the missing stations; null where there are none.</param>
    private sealed record Gap(UInt128[] Stations, int[] Positions, PassFinder? Finder);
}
