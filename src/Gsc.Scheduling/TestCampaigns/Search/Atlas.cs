using System.Runtime.InteropServices;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Scheduling.TestCampaigns.Search;

/// <summary>
/// The best plan met for each stretch of the horizon, after Mouret and Clune's MAP-Elites. A front alone forgets
/// every basin but the one that leads at the moment, and which basin is best shows only late.
/// </summary>
internal sealed class Atlas(int cellSeconds, int capacity, Aim judge)
{
    private readonly Dictionary<(int, int), int> _positions = [];
    private readonly List<Entry> _entries = [];

    public int Count => _entries.Count;

    /// <summary>Keeps the walker's plan if it is the best of its cell. It allocates only for a new cell.</summary>
    public void Consider(TestNeighbourhood walker, int geneCount)
    {
        ref readonly var totals = ref walker.Totals;
        var energy = judge.EnergyOf(totals);
        ref var position = ref CollectionsMarshal.GetValueRefOrAddDefault(_positions, CellOf(totals), out var isKnown);
        if (!isKnown)
        {
            position = _entries.Count;
            _entries.Add(new Entry(new int[geneCount]) { Energy = double.PositiveInfinity });
        }

        var entry = _entries[position];
        if (energy <= entry.Energy)
        {
            entry.Visits = energy < entry.Energy - 1e-9 ? 0 : entry.Visits;
            (entry.Energy, entry.Totals) = (energy, totals);
            walker.WriteGenes(entry.Genes);
        }
    }

    private static readonly double VisitEnergy = Knob.Of("VISIT", 0.0);

    /// <summary>The best of some random cells, by an aim.</summary>
    public int[] Draw(Aim aim, int rivals, Rng random)
    {
        var (best, least) = (_entries[0], double.PositiveInfinity);
        for (var i = 0; i < rivals; i++)
        {
            var rival = _entries[random.Next(Count)];
            var energy = aim.EnergyOf(rival.Totals) + (VisitEnergy * rival.Visits);
            (best, least) = energy < least ? (rival, energy) : (best, least);
        }

        best.Visits++;
        return best.Genes;
    }

    public void Read(byte[] memory)
    {
        var bytes = new Unpacker(memory);
        foreach (var entry in bytes.ReadList(() => new Entry(bytes.ReadInts()) { Visits = bytes.ReadInt(), Totals = MemoryMarshal.Read<Totals>(bytes.ReadBytes()) }))
        {
            entry.Energy = judge.EnergyOf(entry.Totals);
            _positions.Add(CellOf(entry.Totals), _entries.Count);
            _entries.Add(entry);
        }
    }

    public byte[] ToBytes()
    {
        var bytes = new Packer();
        return bytes.Write([.. _entries.OrderBy(entry => entry.Energy).Take(capacity)], (Entry entry) =>
            bytes.Write(entry.Genes).Write(entry.Visits).Write(MemoryMarshal.AsBytes([entry.Totals]).ToArray())).ToBytes();
    }

    private (int, int) CellOf(in Totals totals) => (totals.Span.Start / cellSeconds, totals.Span.End / cellSeconds);

    private sealed class Entry(int[] genes)
    {
        public int[] Genes => genes;

        public Totals Totals { get; set; }

        public double Energy { get; set; }

        public int Visits { get; set; }
    }
}
