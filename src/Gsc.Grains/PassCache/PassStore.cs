using System.Runtime.CompilerServices;
using Gsc.Grains.Compute;
using Gsc.Orbits;
using Gsc.Orbits.Passes;
using Gsc.V1;

namespace Gsc.Grains.PassCache;

/// <summary>A silo's cached passes, for all its shards. Beyond its capacity, what was least recently used is dropped.</summary>
internal sealed class PassStore(long capacityBytes)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<(OrbitKey, UnixWindow), LinkedListNode<Entry>> _entries = [];
    private readonly LinkedList<Entry> _byLastUse = [];
    private long _bytes;

    public long Bytes => Volatile.Read(ref _bytes);

    /// <summary>All prediction on a silo is one tenant of its compute pool.</summary>
    public ComputeShare Share { get; } = new(Priority.Normal);

    /// <summary>The entry of an orbit in a block, which is empty at first. Call <see cref="Weigh"/> after filling it.</summary>
    public Entry Open(OrbitKey orbit, UnixWindow block)
    {
        lock (_gate)
        {
            if (_entries.TryGetValue((orbit, block), out var node))
            {
                _byLastUse.Remove(node);
            }
            else
            {
                _entries.Add((orbit, block), node = new LinkedListNode<Entry>(new Entry(orbit, block)));
            }

            _byLastUse.AddLast(node);
            return node.Value;
        }
    }

    public void Weigh(Entry entry)
    {
        lock (_gate)
        {
            // It may have been dropped while it was being filled.
            if (!_entries.TryGetValue(entry.Key, out var node) || node.Value != entry)
            {
                return;
            }

            _bytes += entry.Bytes - entry.WeighedBytes;
            entry.WeighedBytes = entry.Bytes;
            while (_bytes > capacityBytes && _byLastUse.First is { Value: var oldest })
            {
                _byLastUse.RemoveFirst();
                _entries.Remove(oldest.Key);
                _bytes -= oldest.WeighedBytes;
            }
        }
    }

    /// <summary>One orbit's clipped passes in one block, over every station that has been asked about.</summary>
    internal sealed class Entry(OrbitKey orbit, UnixWindow block)
    {
        // The entry itself, its list node and its slot in the dictionary.
        private const int OverheadBytes = 400;

        public (OrbitKey, UnixWindow) Key => (orbit, block);

        /// <summary>Held while the entry is read or filled, so that a second asker waits for the first one's result.</summary>
        public Lock Gate { get; } = new();

        /// <summary>The keys of its stations. Entries with the same history share the array.</summary>
        public UInt128[] Stations { get; set; } = [];

        /// <summary>In order of their positions in <see cref="Stations"/>, and then of start.</summary>
        public PredictedPass[] Passes { get; set; } = [];

        public long Bytes => OverheadBytes
            + (long)Stations.Length * Unsafe.SizeOf<UInt128>()
            + (long)Passes.Length * Unsafe.SizeOf<PredictedPass>();

        public long WeighedBytes { get; set; }
    }
}
